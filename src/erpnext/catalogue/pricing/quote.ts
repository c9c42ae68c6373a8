import { distinct } from "../../../helpers/lists"
import { type Candidate, chooseRules, type Line } from "./choose-rules"
import { round, type Rounding } from "./rounding"
import { type PricingRule, titleOf, whyNotGiven } from "./rule"

/** A rate and the rule that gave it, or why the list's price stays although there is a rule. */
export type Quote = { rate: number; rule: PricingRule } | { withheld: string } | null

const setsRate = (rule: PricingRule, { currency }: Line): boolean =>
  rule.rate_or_discount === "Rate" && rule.rate > 0 && rule.currency?.toLowerCase() === currency

/** The steps and their rounding are those of a Quotation's row. Null if the rules change nothing. */
function rateAfter(rows: Candidate[], line: Line, rounding: Rounding): number | null {
  const { listRate, unit } = line
  let [rate, percent, off] = [0, 0, 0]
  for (const { rule, uom } of rows) {
    const isPercent = rule.rate_or_discount === "Discount Percentage"
    const compounds = rule.apply_discount_on_rate && percent
    if (rule.rate_or_discount === "Rate") {
      if (setsRate(rule, line)) rate = rule.rate * (uom === unit.uom ? 1 : unit.factor)
      percent = 0
    } else if (!isPercent) off += rule.discount_amount * (compounds ? (100 - off) / 100 : 1)
    else if (compounds) percent += (100 - percent) * (rule.discount_percentage / 100)
    else if (!listRate) percent += rule.discount_percentage
    else {
      off += listRate * (rule.discount_percentage / 100)
      percent = (off / listRate) * 100
    }
  }
  if (!rate && !(listRate && (percent || off))) return null
  const money = (value: number): number => round(value, rounding.money, rounding.method)
  const before = money(rate || listRate)
  return percent > 0
    ? money(before * (1 - round(percent, rounding.percent, rounding.method) / 100))
    : money(before - money(off))
}

const titles = (rows: Candidate[]): string => distinct(rows.map(({ rule }) => `“${titleOf(rule)}”`)).join(" and ")
const isGiven = ({ rule }: Candidate): boolean => !whyNotGiven(rule)

/** What ERPNext's Pricing Rules make of a line. Where they give no plain answer, the shop gives no discount. */
export function quote(levels: Candidate[][], line: Line, rounding: Rounding): Quote {
  const { chosen, isTie } = chooseRules(levels, line)
  if (!chosen.length) return null
  if (isTie) {
    const several = chosen.some(({ rule }) => rule !== chosen[0].rule)
    return {
      withheld: several
        ? `The rules ${titles(chosen)} rank alike, so ERPNext refuses to quote it. Give them different priorities.`
        : `The rule ${titles(chosen)} names it twice, so ERPNext refuses to quote it. Remove one of the rule's rows.`,
    }
  }
  const foreign = chosen.find(({ per }) => per === null)
  if (foreign)
    return { withheld: `${titles([foreign])} counts its template by ${foreign.uom}. Use the unit that the shop sells.` }
  // ERPNext passes over a coupon that was not given, and a free item changes no rate.
  const rows = chosen.filter(({ rule }) => !rule.coupon_code_based && rule.price_or_product_discount !== "Product")
  if (!rows.length || !rows.every(isGiven)) {
    const given = levels.map((level) => level.filter(isGiven))
    const lost = chooseRules(given, line).chosen
    const winners = titles(chosen.filter((row) => !isGiven(row)))
    const advice = "Give the rule that should apply online the higher priority."
    return lost.length ? { withheld: `${winners} is not followed, and comes before ${titles(lost)}. ${advice}` } : null
  }
  // ERPNext's own answer to this depends on whether the row came with a list rate.
  if (rows.some(({ rule }) => setsRate(rule, line)) && rows[rows.length - 1].rule.rate_or_discount !== "Rate")
    return { withheld: `${titles(rows)} add a discount to a rule's rate. Make one rule with the final rate.` }
  const rate = rateAfter(rows, line, rounding)
  if (rate !== null && rate < 0)
    return { withheld: `${titles(rows)} would take its price below zero. Lower the discount.` }
  return rate === null ? null : { rate, rule: rows[rows.length - 1].rule }
}
