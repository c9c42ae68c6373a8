export { formatMoney } from "@helpers/money"
