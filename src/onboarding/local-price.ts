// Orders of magnitude, not exchange rates: enough that a mug does not cost 24 yen.
const SCALES: [scale: number, currencies: string][] = [
  [0.5, "bhd jod kwd omr"],
  [5, "aed brl cny dkk gel hkd ils ltl lyd mop myr pen pln qar ron sar tnd ttd bob gtq"],
  [10, "bwp ghs mad mdl mxn nad nok sek tjs zar czk"],
  [50, "afn dop egp hnl mkd mur nio php thb try twd uah uyu ern"],
  [100, "all bdt cve djf dzd etb inr isk jmd jpy kes lkr npr pkr rsd rub xpf yer"],
  [500, "amd crc huf kmf kzt xaf xof"],
  [1000, "ars bif cdf clp iqd krw mmk mwk ngn rwf sdg sos tzs"],
  [5000, "cop gnf khr mga mnt pyg ugx"],
  [20000, "idr irr lbp syp uzs vnd"],
]

/** A plausible round price in any currency, for samples and starting shipping rates. */
export function localPrice(dollars: number, currencyCode: string): number {
  const scale = SCALES.find(([, currencies]) => currencies.split(" ").includes(currencyCode))?.[0] ?? 1
  return dollars * scale
}
