export { GET } from "../../store/plugin/route"
