import {
  attachesFile,
  changesRoute,
  firstOf,
  type Foresee,
  isSame,
  overwritten,
  readFiles,
  readLinked,
} from "./foresee"
import { foreseeWebsiteItem } from "./website-item"

const FROM_ITEM = { item_name: "item_name", item_description: "description", brand: "brand" }
const FROM_PRICE_LIST = { buying: "buying", selling: "selling", currency: "currency" }
const FROM_CONTACT = { email_id: "email_id", mobile_no: "mobile_no" }

const foreseeItemPrice: Foresee = async (client, docs) => {
  const [codes, listNames] = ["item_code", "price_list"].map((field) => docs.map((doc) => doc[field]))
  const items = await readLinked(client, "Item", Object.values(FROM_ITEM), codes)
  const lists = await readLinked(client, "Price List", Object.values(FROM_PRICE_LIST), listNames)
  return (doc) =>
    overwritten(doc, items.get(doc.item_code), FROM_ITEM) ??
    overwritten(doc, lists.get(doc.price_list), FROM_PRICE_LIST) ??
    firstOf(
      [!doc.uom, "fill in its unit"],
      [!isSame(doc.reference, doc.buying ? doc.supplier : doc.customer), "overwrite its reference"],
      [doc.supplier && !doc.buying, "erase its supplier"],
    )
}

const foreseeItemGroup: Foresee = async (client, docs) => {
  const files = await readFiles(
    client,
    docs.map((doc) => doc.image),
  )
  return (doc) =>
    firstOf(
      // The root would become its own parent, after which ERPNext cannot save an order.
      [!doc.parent_item_group || doc.parent_item_group === doc.name, "give the top group a parent"],
      [!doc.lft || !isSame(doc.old_parent, doc.parent_item_group), "move it in the tree"],
      // Only the webshop app gives a group a route.
      ["route" in doc && (!doc.route || changesRoute(doc)), "change its route"],
      [attachesFile("Item Group", doc, "image", files), "attach its picture as a new File"],
    )
}

const foreseeCustomer: Foresee = async (client, docs) => {
  const [primaries, pictures] = ["customer_primary_contact", "image"].map((field) => docs.map((doc) => doc[field]))
  const contacts = await readLinked(client, "Contact", Object.values(FROM_CONTACT), primaries)
  const files = await readFiles(client, pictures)
  const programs = await client.count("Loyalty Program", [["auto_opt_in", "=", 1]])
  return (doc) => {
    const contact = doc.customer_primary_contact
    const copied = contact ? overwritten(doc, contacts.get(contact), FROM_CONTACT) : null
    return firstOf(
      [copied, copied],
      [!contact && !doc.lead_name && (doc.email_id || doc.mobile_no), "make a Contact for it"],
      [programs && !doc.loyalty_program, "enrol it in a Loyalty Program"],
      [attachesFile("Customer", doc, "image", files), "attach its picture as a new File"],
    )
  }
}

/** What ERPNext's own validation does to each doctype that the connector saves but does not own. */
export const SIDE_EFFECTS = {
  "Website Item": foreseeWebsiteItem,
  "Item Price": foreseeItemPrice,
  "Item Group": foreseeItemGroup,
  Customer: foreseeCustomer,
} satisfies Record<string, Foresee>

export type SavedDoctype = keyof typeof SIDE_EFFECTS
