import makeTemplates from "./make-templates";

await makeTemplates();
