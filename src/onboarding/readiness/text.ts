import { SILENT_WEBHOOK, WRONG_SECRET } from "../../payments/admin-api"

// The API answers in this English, and the admin loads it into its own i18n, so each sentence is written once.

export const CHECK_TEXT = {
  region: { title: "Regions", ok: "Every region has countries and one of your store's currencies." },
  publishable_key: { title: "Storefront access", ok: "Your storefront has an API key and an enabled sales channel." },
  products: { title: "Products", ok: "Published products are in a sales channel and priced for every region." },
  inventory: { title: "Stock", ok: "Products that track stock are kept at a location that serves their channel." },
  shipping: { title: "Shipping", ok: "Customers in every country you sell to get a shipping option." },
  shipping_profile: { title: "Shipping profiles", ok: "Every product's shipping profile has a shipping option." },
  payment: { title: "Payment", ok: "Every region has a way to pay." },
  tax: { title: "Taxes", ok: "No tax region is missing its tax provider." },
}

export const PROBLEM_TEXT = {
  waits_for_region: "This is checked once your store has a region with a country.",
  waits_for_channel: "This is checked once your store has a sales channel.",
  waits_for_location: "This is checked once your sales channel has a stock location.",
  waits_for_shipping: "This is checked once your store has a shipping option.",
  no_region: "Your store has no region, so the storefront cannot open. Choose a country and a currency to sell in.",
  region_without_country: "The region “{{region}}” has no countries, so nobody can shop in it. Add at least one.",
  region_currency:
    "The region “{{region}}” sells in {{currency}}, which is not one of your store's currencies. Add it, so that you can set prices for that currency.",
  no_key: "Your store has no active publishable API key, so the storefront cannot load anything.",
  key_without_channel: "The API key “{{key}}” has no sales channel, so the storefront shows no products.",
  key_with_many_channels:
    "The API key “{{key}}” has several sales channels, so the storefront cannot tell which one a cart belongs to. Keep one, or create a key just for the storefront.",
  channel_disabled: "The sales channel “{{channel}}” is disabled, so customers cannot start a cart.",
  no_products: "You have no products yet. Create one to have something to sell.",
  unpublished_one: "“{{product}}” is not published, so customers cannot see it. Set its status to Published.",
  unpublished_other: "None of your products is published, so the storefront is empty. Start with “{{product}}”.",
  outside_channels_one: "“{{product}}” is published but in no sales channel, so a storefront may not show it.",
  outside_channels_other:
    "{{count, number}} published products, such as “{{product}}”, are in no sales channel, so a storefront may not show them.",
  empty_channel: "The sales channel “{{channel}}” has no published products, so its storefront is empty.",
  outside_this_channel: "“{{product}}” is not in the sales channel “{{channel}}”, so your storefront does not show it.",
  unpriced_one: "“{{product}}” is missing a price in {{currency}}, so customers in “{{region}}” cannot buy it.",
  unpriced_other:
    "{{count, number}} products in “{{channel}}”, such as “{{product}}”, are missing a price in {{currency}}, so customers in “{{region}}” cannot buy them.",
  channel_without_location:
    "The sales channel “{{channel}}” has no stock location, so nothing can be added to a cart or shipped.",
  unstocked_one:
    "“{{product}}” tracks stock but is not kept at a location that serves “{{channel}}”, so it cannot be ordered.",
  unstocked_other:
    "{{count, number}} products, such as “{{product}}”, track stock but are not kept at a location that serves “{{channel}}”, so they cannot be ordered.",
  without_inventory_item_one:
    "“{{product}}” has a variant that tracks stock but has no inventory item. Add one, or stop tracking its stock.",
  without_inventory_item_other:
    "{{count, number}} products, such as “{{product}}”, have a variant that tracks stock but has no inventory item. Add one, or stop tracking its stock.",
  sold_out_one: "“{{product}}” is out of stock. Enter a quantity or allow backorders.",
  sold_out_other:
    "Everything in “{{channel}}” is out of stock. Enter a quantity or allow backorders, starting with “{{product}}”.",
  location_without_provider:
    "The location “{{location}}” has no fulfillment provider, so you cannot add or change its shipping options.",
  shipping_off: "Shipping is not turned on at “{{location}}”, so customers in “{{region}}” get no shipping choice.",
  country_without_zone:
    "No shipping zone of “{{channel}}” covers {{countries}}, so customers there get no shipping choice.",
  zone_without_option:
    "The shipping zone “{{zone}}” has no shipping option, so customers in {{countries}} cannot check out.",
  option_disabled: "“{{option}}” is not enabled in the store, so customers in {{countries}} get no shipping choice.",
  option_unpriced:
    "“{{option}}” has no price in {{currency}} for every cart, so customers in {{countries}} cannot choose it.",
  without_profile_one: "“{{product}}” has no shipping profile, so an order for it fails at the last step of checkout.",
  without_profile_other:
    "{{count, number}} products, such as “{{product}}”, have no shipping profile, so orders for them fail at the last step of checkout.",
  profile_without_option_one:
    "“{{product}}” has the shipping profile “{{profile}}”, which has no shipping option for {{countries}}, so an order for it fails at the last step of checkout. Add such an option, or change the product's profile.",
  profile_without_option_other:
    "{{count, number}} products, such as “{{product}}”, have the shipping profile “{{profile}}”, which has no shipping option for {{countries}}, so orders for them fail at the last step of checkout. Add such an option, or change their profile.",
  region_without_payment: "The region “{{region}}” has no payment provider, so checkout stops at payment.",
  offer_cards: "Stripe is set up, but customers in “{{region}}” cannot pay by card yet.",
  cards_in_currency:
    "Cards cannot be used in {{currency}}, so checkout in “{{region}}” stops at payment. Add manual payment.",
  stripe_key: "{{problem}}",
  webhook_wrong_secret: WRONG_SECRET,
  webhook_silent: SILENT_WEBHOOK,
  tax_region_without_provider:
    "The tax region for {{country}} has no tax provider, so product pages fail to load there.",
}

export const REPAIR_TEXT = {
  add_currency: "Adds {{currency}} to your store's currencies.",
  provide_key: "Gives the storefront a key that is linked to your default sales channel.",
  enable_channel: "Enables “{{channel}}”, so that it takes orders.",
  add_to_channel: "Adds what is missing to “{{channel}}”.",
  link_location: "Links “{{location}}” to “{{channel}}”.",
  create_location: "Creates a stock location for “{{channel}}”.",
  add_levels: "Adds the missing items to “{{location}}” with a quantity of 0, for you to change.",
  add_fulfillment_provider: "Turns on manual fulfillment at “{{location}}”.",
  add_shipping:
    "Adds Standard Shipping for {{price, number}} {{currency}}, free from {{free_from, number}} {{currency}}.",
  extend_zone: "Adds {{countries}} to the zone “{{zone}}”, at its current rates.",
  enable_option: "Enables “{{option}}” in the store.",
  assign_profile: "Assigns the shipping profile “{{profile}}”.",
  add_payment: "Turns on manual payment: customers order without paying online, and you collect the money yourself.",
  add_cards: "Adds cards and wallets to “{{region}}”, beside its other ways to pay.",
  add_tax_provider: "Uses Medusa's own tax provider, with the rates that you entered.",
}
