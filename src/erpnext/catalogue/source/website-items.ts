import type { ErpnextClient, Filter, ListQuery } from "../../client/client"
import { named } from "../../client/fields"
import { type Abilities, fieldsOf } from "../read/abilities"
import { type Listing, websiteItemRow } from "../read/documents"
import type { Selection, Source } from "./types"

export const IS_NO_VARIANT: Filter = ["variant_of", "is", "not set"]

function toQuery(selection: Selection): ListQuery {
  if ("names" in selection) return { filters: [["name", "in", selection.names], IS_NO_VARIANT] }
  if ("codes" in selection) return { filters: [["item_code", "in", selection.codes], IS_NO_VARIANT] }
  const { after, limit } = selection
  return { filters: after ? [IS_NO_VARIANT, ["name", ">", after]] : [IS_NO_VARIANT], limit }
}

export function websiteItems(client: ErpnextClient): Source {
  function read(query: ListQuery, abilities: Abilities): Promise<Listing[]> {
    const fields = fieldsOf(abilities, "Website Item", websiteItemRow)
    return client.list("Website Item", websiteItemRow, { fields, order_by: "name asc", ...query })
  }
  return {
    doctype: "Website Item",
    choice: null,
    count: () => client.count("Website Item", [IS_NO_VARIANT]),
    read: (selection, abilities) => read(toQuery(selection), abilities),
    readNames: async (selection) =>
      (await client.list("Website Item", named, toQuery(selection))).map(({ name }) => name),
    readOfVariants: (codes, abilities) => read({ filters: [["item_code", "in", codes]] }, abilities),
  }
}
