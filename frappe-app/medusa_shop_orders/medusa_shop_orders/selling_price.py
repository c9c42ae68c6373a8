import frappe
from frappe.model.document import Document

ORDER_FIELDS = {"Delivery Note": "against_sales_order", "Sales Invoice": "sales_order"}


def is_shop_row(doc: Document, row: Document) -> bool:
    if doc.doctype == "Sales Order":
        return bool(doc.get("from_ecommerce"))
    # One invoice or delivery can cover shop orders and others, so each row's own order decides.
    order = row.get(ORDER_FIELDS[doc.doctype])
    return bool(order and frappe.db.get_value("Sales Order", order, "from_ecommerce"))


def exempt_shop_rows(doc: Document, method: str | None = None) -> None:
    """Has ERPNext's own check see only the rows that are not from the shop, for this one save."""
    if not frappe.get_meta("Sales Order").has_field("from_ecommerce"):
        return

    def check_other_rows() -> None:
        # A function left on the document could not be cached.
        del doc.validate_selling_price
        rows = doc.items
        doc.items = [row for row in rows if not is_shop_row(doc, row)]
        try:
            doc.validate_selling_price()
        finally:
            doc.items = rows

    if not doc.flags.ignore_validate:
        doc.validate_selling_price = check_other_rows


def exempt_updated_rows(doc: Document, method: str | None = None) -> None:
    """Update Items saves the order without validating it, and then runs the check by itself."""
    if str(frappe.form_dict.get("cmd")).endswith(".update_child_qty_rate"):
        exempt_shop_rows(doc, method)
