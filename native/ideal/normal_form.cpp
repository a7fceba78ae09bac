#include "ideal/normal_form.h"

#include "groebner/buchberger.h"

namespace conche {

Polys normalForms(std::span<const Poly> polys, std::span<const Poly> basis, Control& control) {
  Polys remainders;
  for (const Poly& poly : polys) {
    remainders.push_back(plainRemainder(poly, basis, control));
  }
  return remainders;
}

Poly normalForm(const Poly& poly, std::span<const Poly> basis, Control& control) {
  return std::move(normalForms({&poly, 1}, basis, control).front());
}

}  // namespace conche
