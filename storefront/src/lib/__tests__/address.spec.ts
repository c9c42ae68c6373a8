import { countryCodes, countryData } from "@helpers/address/countries"
import { addressSchema } from "../address"
import { addressFormat } from "../address-format"

const parse = (country_code, fields = {}) =>
  addressSchema.safeParse({ first_name: "Test", last_name: "Buyer", address_1: "1 Main St", country_code, ...fields })
const errors = (country, fields?) => parse(country, fields).error?.issues.map(({ message }) => message) ?? []

describe("an address", () => {
  it.each([
    ["us", "City, State, ZIP code"],
    ["de", "Postal code, City"],
    ["gb", "Town or city, Postal code"],
    ["ie", "City, County?, Eircode?"],
    ["jp", "City?, Prefecture, Postal code"],
    ["ae", "City?, Emirate"],
    ["sg", "Postal code"],
  ])("in %s asks for %s", (country, labels) => {
    const { fields } = addressFormat(country)
    expect(fields.map(({ label, required }) => label + (required ? "" : "?")).join(", ")).toBe(labels)
  })

  it("names every fault at once, in its country's words", () => {
    expect(errors("us", { first_name: " ", province: "Ontario", postal_code: "9" })).toEqual([
      "Enter a first name.",
      "Enter a city.",
      "Choose a state.",
      "Enter a ZIP code such as 95014.",
    ])
    expect(errors("ae")).toEqual(["Choose an emirate."])
    expect(errors("zz", { city: "Town" })).toEqual(["Choose a country."])
    expect(errors("de", { city: "x".repeat(201), postal_code: "10115" })).toEqual(["Use at most 200 characters."])
  })

  it.each([
    ["us", { province: "california", postal_code: " 90001-1234 " }, { province: "us-ca", postal_code: "90001-1234" }],
    ["gb", { postal_code: "ec1y  8sy" }, { postal_code: "EC1Y 8SY" }],
    ["ch", { postal_code: "CH-8001" }, { postal_code: "8001" }],
    ["jp", { province: "東京都", postal_code: "１５０－０００２" }, { province: "jp-13", postal_code: "150-0002" }],
    ["sg", { city: "", postal_code: "546080" }, { city: "Singapore" }],
    ["de", { province: "Bayern", postal_code: "80331" }, { province: "Bayern" }],
    ["de", { province: "us-ca", postal_code: "80331" }, { province: "" }],
    ["de", { postal_code: "80331" }, { province: "", phone: "" }],
  ])("in %s typed as %j is stored as %j", (country, typed, stored) => {
    expect(parse(country, { city: "Town", ...typed }).data).toMatchObject(stored)
  })

  it("can be entered for every country, with each of its example postal codes", () => {
    for (const country of countryCodes()) {
      const province = addressFormat(country).fields.find(({ options }) => options)?.options[0].value ?? "Shire"
      for (const postal_code of countryData(country).zipex?.split(",") ?? [""])
        expect([country, postal_code, errors(country, { city: "Town", province, postal_code })]).toEqual([
          country,
          postal_code,
          [],
        ])
    }
  })
})
