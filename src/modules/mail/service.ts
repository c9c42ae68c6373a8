export default class MailModuleService {}
