import type { ReactNode } from "react"
import type { Cart } from "@/lib/data/cart"
import { retrieveCustomer } from "@/lib/data/customer"
import { getMarket } from "@/lib/visit"
import { Field } from "../form/field"
import { ShopLink } from "../ui/shop-link"
import { Section } from "./section"

export async function ContactSection({ cart }: { cart: Cart }): Promise<ReactNode> {
  const [{ countryCode }, customer] = await Promise.all([getMarket(), retrieveCustomer()])
  const signIn = !customer && (
    <p className="text-shop-muted text-sm">
      Have an account?{" "}
      <ShopLink href={`/account/sign-in?return_to=/${countryCode}/checkout`} className="text-link text-shop-accent">
        Sign in
      </ShopLink>
    </p>
  )
  return (
    <Section title="Contact" aside={signIn}>
      <Field
        name="email"
        label="Email"
        type="email"
        autoComplete="email"
        defaultValue={cart.email ?? customer?.email}
      />
    </Section>
  )
}
