const SHARED_CURRENCIES = {
  eur: "ad at ax be bg bl cy de ee es fi fr gf gp gr hr ie it lt lu lv mc me mf mq mt nl pm pt re si sk sm va xk yt",
  usd: "as bq ec fm gu mh mp pr pw sv tc tl vg vi",
  gbp: "gg im je",
  chf: "li",
  dkk: "fo gl",
  aud: "cc cx ki nf nr tv",
  nzd: "ck nu pn tk",
  xaf: "cf cg cm ga gq td",
  xof: "bf bj ci gw ml ne sn tg",
  xpf: "nc pf wf",
}

/** A country's currency, if it is among `known`. A national currency's code begins with its country's. */
export function usualCurrency(countryCode: string, known: string[]): string | undefined {
  const shared = Object.entries(SHARED_CURRENCIES).find(([, countries]) => countries.split(" ").includes(countryCode))
  return known.find((code) => (shared ? code === shared[0] : code.startsWith(countryCode)))
}
