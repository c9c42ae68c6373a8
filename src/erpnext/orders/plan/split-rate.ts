/** ERPNext rounds a rate before it multiplies, so 3 for 1000 minor units becomes 2 at 333 and 1 at 334. */
export function splitRate(amount: number, quantity: number): { qty: number; rate: number }[] {
  if (!Number.isInteger(quantity)) return [{ qty: quantity, rate: Math.round(amount / quantity) }]
  const rate = Math.floor(amount / quantity)
  const dearer = amount - rate * quantity
  return [
    { qty: quantity - dearer, rate },
    { qty: dearer, rate: rate + 1 },
  ].filter(({ qty }) => qty > 0)
}
