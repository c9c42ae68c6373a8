import { missingItems } from "../missing-items"

const level = (location_id, stocked_quantity, reserved_quantity = 0) => ({
  location_id,
  stocked_quantity,
  reserved_quantity,
})
const inventory = { location_levels: [level("depot", 100), level("showroom", 9, 2)] }
const line = (title, quantity, required_quantity = 1, variant = {}) => ({
  title,
  quantity,
  variant: {
    ...{ manage_inventory: true, allow_backorder: false, ...variant },
    inventory_items: [{ inventory_item_id: "bottle", required_quantity, inventory }],
  },
})

describe("the items that a location lacks", () => {
  it.each([
    ["none while what is not reserved suffices", [line("Bottle", 7)], []],
    ["one of which it has too few", [line("Bottle", 8)], ["Bottle"]],
    ["a pack, by its parts", [line("Six-pack", 2, 6)], ["Six-pack"]],
    ["lines that fit only one by one", [line("Six-pack", 1, 6), line("Bottle", 2)], ["Six-pack", "Bottle"]],
    ["none on backorder", [line("Bottle", 50, 1, { allow_backorder: true })], []],
    ["none whose stock is not counted", [line("Bottle", 50, 1, { manage_inventory: false })], []],
  ])("are %s", (_, lines, missing) => {
    expect(missingItems(lines, "showroom")).toEqual(missing)
  })

  it("include one that it never stocked", () => {
    expect(missingItems([line("Bottle", 1)], "kiosk")).toEqual(["Bottle"])
  })
})
