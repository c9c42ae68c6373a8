import { launch } from "../launcher/launch"

launch({ watch: true })
