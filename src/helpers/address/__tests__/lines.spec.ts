import { countryCodes } from "../countries"
import { addressLines } from "../lines"
import { findState, statesOf } from "../states"

const at = (country_code, city, province, postal_code, address_1 = "1 Main St") =>
  addressLines({ country_code, city, province, postal_code, address_1 }).join(" / ")

describe("a printed address", () => {
  it.each(["us-ca", "CA", "California"])("says Los Angeles, CA 90001 for the province %s", (province) => {
    const address = { first_name: "Test", last_name: "Buyer", address_1: "1 Main St", address_2: "Apt 2" }
    expect(
      addressLines({ ...address, city: "Los Angeles", province, postal_code: "90001", country_code: "us" }),
    ).toEqual(["Test Buyer", "1 Main St", "Apt 2", "Los Angeles, CA 90001", "United States"])
  })

  it("follows its country's order and script", () => {
    expect(at("de", "Berlin", "", "10115")).toBe("1 Main St / 10115 Berlin / Germany")
    expect(at("gb", "London", null, "EC1Y 8SY")).toBe("1 Main St / London / EC1Y 8SY / United Kingdom")
    expect(at("jp", "Shibuya", "jp-13", "150-0002")).toBe("1 Main St / Shibuya, Tokyo / 150-0002 / Japan")
    expect(at("jp", "渋谷区", "jp-13", "150-0002", "渋谷2-21")).toBe("〒150-0002 / 東京都 / 渋谷区 / 渋谷2-21 / Japan")
    expect(at("sg", "Singapore", "", "546080")).toBe("1 Main St / SINGAPORE 546080 / Singapore")
  })

  it("leaves no stray punctuation where a part is missing", () => {
    expect(at("us", "Los Angeles", "", "90001")).toBe("1 Main St / Los Angeles 90001 / United States")
    expect(at("us", "", "CA", "")).toBe("1 Main St / CA / United States")
    expect(at("ch", "Bern", "", "")).toBe("1 Main St / Bern / Switzerland")
    expect(at("ch", "Bern", "", "CH-3000")).toBe("1 Main St / CH-3000 Bern / Switzerland")
    expect(addressLines({})).toEqual([])
  })

  it("loses no part in any country, and reads none as a format", () => {
    const parts = { last_name: "%C $&", company: "Firm", address_1: "Road", address_2: "Flat", city: "Town" }
    const address = { ...parts, province: "Shire", postal_code: "0000" }
    for (const country_code of [...countryCodes(), "zz", null]) {
      const text = addressLines({ ...address, country_code }).join("\n")
      expect([country_code, Object.values(address).filter((part) => !text.includes(part))]).toEqual([country_code, []])
    }
  })
})

describe("a state", () => {
  it.each([
    ["us", " california ", "us-ca"],
    ["US", "US-CA", "us-ca"],
    ["us", "N.Y.", "us-ny"],
    ["ca", "Québec", "ca-qc"],
    ["ca", "Colombie-Britannique", "ca-bc"],
    ["br", "Sao Paulo", "br-sp"],
    ["jp", "東京都", "jp-13"],
    ["ie", "Cork", "ie-co"],
    ["cn", "CN-GD", "cn-44"],
    ["us", "Ontario", undefined],
    ["us", "-", undefined],
    ["de", "Bayern", undefined],
  ])("of %s spelled %j is %s", (country, text, code) => {
    expect(findState(country, text)?.code).toBe(code)
  })

  it("is found again by its code in every country", () => {
    for (const country of countryCodes())
      for (const state of statesOf(country)) expect(findState(country, state.code.toUpperCase())).toBe(state)
  })
})
