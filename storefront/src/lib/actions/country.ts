"use server"

import { cookies } from "next/headers"
import { redirect } from "next/navigation"
import { cookieOptions, COUNTRY_COOKIE } from "../cookies"
import { moveCart, retrieveCart } from "../data/cart"
import { findRegion } from "../data/regions"
import { localizeHref } from "../links"
import { getVisit } from "../visit"

const ONE_YEAR = 365 * 24 * 60 * 60

export async function switchCountry(form: FormData): Promise<void> {
  const countryCode = String(form.get("country"))
  const [visit, region, jar] = await Promise.all([getVisit(), findRegion(countryCode), cookies()])
  if (!region) redirect(localizeHref("/", visit))

  jar.set(COUNTRY_COOKIE, countryCode, cookieOptions(ONE_YEAR))
  // A cart that cannot follow stays as it is, and the cart page says what to do. It also names a code that was dropped.
  const destination = await retrieveCart()
    .then((cart) => cart && moveCart(cart, { countryCode, region }))
    .then(
      (lostCode) => (lostCode && !visit.path.startsWith("/checkout") ? "/cart" : visit.path + visit.search),
      () => "/cart",
    )
  redirect(localizeHref(destination, { ...visit, countryCode }))
}
