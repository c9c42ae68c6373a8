import { minorUnits } from "../../../helpers/money"

export { apportion, formatMoney, minorUnits, roundMoney, sum, toMinor } from "../../../helpers/money"

/** The minor units that rounding may move from one line to another. So few are evened out, and get no document. */
export const ROUNDING = 5

/** An amount below this is nothing, in a currency with three decimals too. */
export const negligible = (currency: string): number => 0.5 / Math.max(minorUnits(currency), 100)
