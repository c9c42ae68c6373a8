import { type Kind, kind } from "./kind"

export const CATALOGUE_KINDS = {
  damaged_tree: kind(
    "error",
    "The Item Group tree is damaged",
    "This group is its own parent, so nobody can save a Sales Order or a Purchase Order in ERPNext. An earlier version of this connector could cause that. Products still sync, and shop orders wait here until it is repaired.",
    {
      repair: {
        label: "Repair the tree",
        effect: "The group's parent and its Medusa id are emptied in ERPNext. No item or other group changes.",
      },
    },
  ),
  erased_picture: kind(
    "error",
    "Pictures that this connector erased",
    "An earlier version saved its ids on these Website Items, and ERPNext then removed their pictures.",
    {
      repair: {
        label: "Put the pictures back",
        effect:
          "Each Website Item gets its picture again. ERPNext keeps a picture only as an attached File, so it also makes that File and a thumbnail.",
      },
    },
  ),
  nothing_chosen: kind(
    "warning",
    "Nothing is chosen for sale yet",
    "Tick “Sell online” on Items in ERPNext, or choose item groups under “Product settings” below. If products come from Website Items, publish those instead. Then press “Sync now”.",
  ),
  off_sale: kind("warning", "Published in ERPNext, but not on sale", "Nobody can buy these in the shop."),
  warehouse: kind("warning", "Warehouses to look at", "Their stock may not be counted the way that you expect."),
  sales_unit: kind(
    "info",
    "Units that the shop does not sell in",
    "The shop sells each item in one unit. That is its Default Sales Unit of Measure while “Sell in sales units” is on in the settings below, and otherwise its stock unit.",
  ),
  item_detail: kind("info", "Item details that do not arrive", "The products are for sale without these."),
  website_content: kind("info", "Website content that is not shown", "The shop's product pages leave these out."),
  unwritten_id: kind(
    "info",
    "Documents that did not get their Medusa id",
    "Saving an id runs ERPNext's own checks, which would have changed something else in these. The shop works without the ids, so there is nothing to do.",
  ),
} satisfies Record<string, Kind>
