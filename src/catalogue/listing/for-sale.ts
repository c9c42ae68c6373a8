/** SQL that says whether a row of `product` is shown in one of the sales channels `:channelIds`. */
export const IS_FOR_SALE = `product.status = 'published' and product.deleted_at is null and exists (
  select from product_sales_channel link
  where link.product_id = product.id and link.sales_channel_id = any(:channelIds) and link.deleted_at is null)`
