import type { DocField } from "../../client/meta"
import { whyClosed } from "../fields/open-fields"
import { fitValue } from "../fields/values"

const field = (fieldtype: string, more = {}) =>
  ({ fieldname: "custom_x", fieldtype, is_custom_field: true, ...more }) as DocField

it.each([
  ["Data", {}, " <b>Ring</b>\n twice & wait ", "‹b›Ring‹/b› twice & wait"],
  ["Data", { length: 3 }, "🎁🎁🎁🎁", "🎁🎁…"],
  ["Data", { options: "URL" }, "https://example.com/a?b=1", "https://example.com/a?b=1"],
  ["Small Text", {}, "二階\n<img src=x>", "二階\n‹img src=x›"],
  ["Text Editor", {}, "a < b\nc", "a &#60; b<br>c"],
  ["Select", { options: "\nWeb\nPhone" }, "web", "Web"],
  ["Check", {}, false, 0],
  ["Check", {}, "Yes", 1],
  ["Int", {}, "-12", -12],
  ["Currency", {}, 10.124, 10.124],
  ["Date", {}, "2028-02-29", "2028-02-29"],
])("gives a %s field with %j the value %j as %j", (type, more, given, value) => {
  expect(fitValue(field(type, more), given)).toEqual({ value })
})

it.each([
  ["Data", {}, { a: 1 }, "a single value"],
  ["Data", { options: "URL" }, "javascript:alert(1)", "a web address"],
  ["Data", { options: "Email" }, "buyer", "an email address"],
  ["Data", { options: "Phone" }, "030/1234", "a phone number"],
  ["Select", { options: "Web\nPhone" }, "Fax", "one of: Web, Phone"],
  ["Check", {}, "maybe", "yes or no"],
  ["Int", {}, "1.5", "a whole number"],
  ["Int", {}, 2 ** 31, "a whole number"],
  ["Float", {}, "1,5", "a number"],
  ["Float", { non_negative: true }, -1, "a number that is not negative"],
  ["Date", {}, "2027-02-29", "a date such as 2030-12-31"],
])("refuses for a %s field with %j the value %j", (type, more, given, needs) => {
  expect(fitValue(field(type, more), given)).toEqual({ needs })
})

it("keeps the fields that decide an order's total, and those that ERPNext would overwrite", () => {
  const standard = (fieldname: string, more = {}) => field("Data", { fieldname, is_custom_field: false, ...more })
  const closed = [
    ...["currency", "discount_amount", "medusa_order_id", "from_ecommerce", "cost_center"].map((name) =>
      standard(name),
    ),
    ...[standard("grand_total", { read_only: true }), field("Table"), field("Data", { permlevel: 1 })],
    field("Data", { fetch_from: "customer.tax_id" }),
  ]
  const open = [standard("po_no"), field("Data", { read_only: true })]
  expect([...closed, ...open].filter((one) => !whyClosed("Sales Order", one))).toEqual(open)
})
