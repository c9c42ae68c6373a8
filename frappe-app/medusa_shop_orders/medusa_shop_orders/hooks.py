app_name = "medusa_shop_orders"
app_title = "Medusa Shop Orders"
app_publisher = "medusa-merchant-suite"
app_description = "Exempts online shop orders from ERPNext's minimum selling price check"
app_license = "MIT"

# An event rather than override_doctype_class, of which a site can have only one for each doctype.
doc_events = {
    doctype: {"before_validate": "medusa_shop_orders.selling_price.exempt_shop_rows"}
    for doctype in ("Sales Order", "Delivery Note", "Sales Invoice")
}
doc_events["Sales Order"]["before_update_after_submit"] = "medusa_shop_orders.selling_price.exempt_updated_rows"
