#include "groebner/basis_shape.h"

namespace conche::f4 {

std::uint32_t BasisShape::addFamily(Buffer<Word> support) {
  supports_.push_back(std::move(support));
  return familyCount() - 1;
}

std::uint32_t BasisShape::addElement(const Word* lead, Element element) {
  leads_.insert(leads_.end(), lead, lead + layout_.words());
  signatures_.push_back(layout_.signature(lead));
  elements_.push_back(element);
  return static_cast<std::uint32_t>(elements_.size() - 1);
}

void BasisShape::activate(std::uint32_t index) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < active_.size(); ++i) {
    if ((signatures_[index] & ~activeSignatures_[i]) != 0 ||
        !layout_.divides(lead(index), lead(active_[i]), layout_.words())) {
      active_[kept] = active_[i];
      activeSignatures_[kept++] = activeSignatures_[i];
    }
  }
  active_.resize(kept);
  activeSignatures_.resize(kept);
  active_.push_back(index);
  activeSignatures_.push_back(signatures_[index]);
}

std::uint32_t BasisShape::findReducer(const Word* monomial) const {
  const Signature missing = ~layout_.signature(monomial);
  for (std::size_t i = 0; i < active_.size(); ++i) {
    if ((activeSignatures_[i] & missing) == 0 &&
        layout_.divides(lead(active_[i]), monomial, layout_.words())) {
      return active_[i];
    }
  }
  return none;
}

}  // namespace conche::f4
