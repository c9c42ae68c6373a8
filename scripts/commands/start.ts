import { launch } from "../launcher/launch"

launch()
