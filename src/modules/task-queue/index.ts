import { Module } from "@medusajs/framework/utils"
import { QUEUE_MODULE } from "../../queue/queue"
import TaskQueueModuleService from "./service"

export default Module(QUEUE_MODULE, { service: TaskQueueModuleService })
