const WRITTEN = ["Website Item", "Item Price", "Item Group"]

// Frappe evaluates this within every save, so it calls only what any document has, with or without the field.
const IS_FIRST_ID = `doc.get("medusa_id") and doc.get_doc_before_save() and not doc.get_doc_before_save().get("medusa_id")`

/**
 * A webhook's condition that leaves out the save in which a document first gets its id. Otherwise an import would hear
 * of each of its own thousands of writes, and read every item again.
 */
export function unlessEcho(doctype: string, event: string): string {
  return event === "on_update" && WRITTEN.includes(doctype) ? `not (${IS_FIRST_ID})` : ""
}
