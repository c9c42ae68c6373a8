const SMALL_CATALOGUE = 20

/** So many missing products more likely mean a changed permission or another site than a wish to delete them. */
export function needsConfirmation(removals: number, catalogue: number, confirmed: number): boolean {
  return catalogue > SMALL_CATALOGUE && removals * 5 > catalogue && removals > confirmed
}
