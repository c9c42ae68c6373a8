import { z } from "@medusajs/framework/zod"
import { distinct, forKeys, indexBy } from "../../../helpers/lists"
import type { ErpnextClient } from "../../client/client"
import { text } from "../../client/fields"
import { type PricingRule, ruleRow, targetKey, type TargetKind, TARGETS } from "./rule"
import { isRoot, readTree } from "./trees"
import type { Pricing, RuleRow } from "./types"

/** The company's selling rules that are enabled and not over. One for all groups or territories is for everyone. */
export async function readRules(client: ErpnextClient, company: string | null, today: string): Promise<PricingRule[]> {
  const all = await client.list("Pricing Rule", ruleRow, {
    filters: [
      ["selling", "=", 1],
      ["disable", "=", 0],
    ],
    or_filters: [
      ["valid_upto", ">=", today],
      ["valid_upto", "is", "not set"],
    ],
    order_by: "name asc",
  })
  const rules: PricingRule[] = all.filter((rule) => !company || (rule.company ?? company) === company)
  if (!company && rules.some((rule) => rule.company) && (await client.count("Company")) > 1)
    for (const rule of rules) rule.mayBeForeign = Boolean(rule.company)
  for (const [field, doctype] of [
    ["customer_group", "Customer Group"],
    ["territory", "Territory"],
  ] as const) {
    const named = distinct(rules.map((rule) => rule[field]))
    const tree = named.length ? await readTree(client, doctype) : null
    const root = named.find((name) => tree && isRoot(tree, name))
    for (const rule of rules) if (rule[field] === root) rule[field] = null
  }
  return rules
}

async function readRows(client: ErpnextClient, kind: TargetKind, rules: PricingRule[]): Promise<RuleRow[]> {
  const field = TARGETS[kind]
  const ruleOf = indexBy(rules, (rule): string | null => rule.name)
  const rows = await forKeys([...ruleOf.keys()], (names) =>
    client.list(`Pricing Rule ${kind}`, z.object({ parent: text, uom: text, [field]: text }), {
      parent: "Pricing Rule",
      filters: [
        ["parenttype", "=", "Pricing Rule"],
        ["parent", "in", names],
      ],
      order_by: "name asc",
    }),
  )
  return [
    ...rows.map((row) => ({ rule: ruleOf.get(row.parent)!, target: row[field] ?? "", uom: row.uom })),
    ...rules.map((rule) => ({ rule, target: rule[`other_${field}`] ?? "", uom: null })),
  ].filter(({ target }) => target)
}

/** The rules by what they name. An Item Group has those of its parents too. */
export async function indexRules(client: ErpnextClient, rules: PricingRule[]): Promise<Pricing["rules"]> {
  const index: Pricing["rules"] = {}
  for (const kind of Object.keys(TARGETS) as TargetKind[]) {
    const own = rules.filter((rule) => rule.apply_on === kind)
    const rowsOf = Map.groupBy(await readRows(client, kind, own), ({ target }) => target)
    const tree = kind === "Item Group" && rowsOf.size ? await readTree(client, kind) : null
    for (const name of (tree ?? rowsOf).keys()) {
      const rows = (tree?.get(name) ?? [name]).flatMap((one) => rowsOf.get(one) ?? [])
      if (rows.length) index[targetKey(kind, name)] = rows
    }
  }
  return index
}
