import { createElement as h } from "react"
import { ActionForm } from "@/components/form/action-form"
import { needOf } from "../script-need"

const asClient = (component) => Object.assign(component, { $$typeof: Symbol.for("react.client.reference") })

it("loads React at once for a client component that it does not know, however deep", () => {
  const form = h(asClient(ActionForm), { key: "form" })
  const countdown = h("p", { key: "own" }, h(asClient(() => null)))

  const needs = [["text"], [form], [form, countdown]].map((children) => needOf(h("section", null, children)))

  expect(needs).toEqual([undefined, "when-used", "at-once"])
})
