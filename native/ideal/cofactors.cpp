#include "ideal/cofactors.h"

#include "poly/field.h"

namespace conche {

using Relation = sparse::Ledger::Relation;

Cofactors::Cofactors(const sparse::Ledger& ledger, std::size_t tags, const Space& target,
                     Control& control)
    : ledger_(ledger),
      tags_(tags),
      target_(target),
      control_(control),
      isNeeded_(ledger.elementCount) {}

void Cofactors::needRelation(std::uint32_t relation) {
  for (std::size_t term = ledger_.relations[relation].begin; term < ledger_.relations[relation].end;
       ++term) {
    needElement(ledger_.elements[term]);
  }
}

bool Cofactors::givesNeeded(const Relation& relation) const {
  return relation.givesElement && isNeeded(ledger_.elements[relation.end - 1]);
}

void Cofactors::traceBack() {
  for (auto i = static_cast<std::uint32_t>(ledger_.relations.size()); i-- > 0;) {
    if (givesNeeded(ledger_.relations[i])) {
      needRelation(i);
    }
  }
}

void Cofactors::expand(Polys generators) {
  cofactors_ = std::move(generators);
  cofactors_.resize(ledger_.elementCount, Poly(target_.ring));
  for (const Relation& relation : ledger_.relations) {
    if (givesNeeded(relation)) {
      cofactors_[ledger_.elements[relation.end - 1]] = sum(relation);
    }
  }
}

Poly Cofactors::ofRelation(std::uint32_t relation) const {
  return sum(ledger_.relations[relation]);
}

// Of a relation that gives an element, that element.
Poly Cofactors::sum(const Relation& relation) const {
  return visitExactField(*target_.ring, [&]<class Field>(const Field& field) {
    const auto& coefficients = std::get<Buffer<typename Field::Element>>(ledger_.coefficients);
    const std::size_t end = relation.end - (relation.givesElement ? 1 : 0);
    const auto scale = relation.givesElement ? field.negate(field.inverse(coefficients[end]))
                                             : field.fromInteger(1);
    PolyBuilder<Field> builder(target_.ring);
    OwnedMonomial multiplier(ledger_.layout->indeterminates());
    OwnedMonomial product(target_.ring->indeterminates());
    for (std::size_t term = relation.begin; term < end; ++term) {
      control_.check();
      ledger_.layout->unpack(ledger_.multiplier(term), multiplier.data());
      const auto factor = field.multiply(coefficients[term], scale);
      const Poly& cofactor = cofactors_[ledger_.elements[term]];
      for (std::size_t k = 0; k < cofactor.size(); ++k) {
        std::ranges::copy(cofactor.monomial(k), product.begin());
        for (std::size_t i = target_.tags(); i < product.size(); ++i) {
          product[i] += multiplier[tags_ + i - target_.tags()];
        }
        builder.add(product, field.multiply(factor, cofactor.coefficients<Field>()[k]));
      }
    }
    return builder.build();
  });
}

}  // namespace conche
