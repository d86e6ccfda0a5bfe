// A SCADA system on node-opcua. It prints what it sees, and StockClientIT judges that.
// Arguments: endpoint URL, a folder for its keys, the server's certificate. PASSWORD is in the environment.
"use strict";
const fs = require("node:fs");
const { once } = require("node:events");
const { setTimeout: sleep } = require("node:timers/promises");
const ua = require("node-opcua-client");
const { OPCUACertificateManager } = require("node-opcua-certificate-manager");

const [url, keyFolder, serverCertificate] = process.argv.slice(2);
const certificates = new OPCUACertificateManager({ rootFolder: keyFolder });
const say = (topic, what) => console.log(`${topic}: ${what}`);

async function connect(userName, password, policy = "Basic256Sha256") {
  const client = ua.OPCUAClient.create({
    applicationName: "Scada",
    applicationUri: "urn:example:scada",
    clientCertificateManager: certificates,
    securityMode: ua.MessageSecurityMode.SignAndEncrypt,
    securityPolicy: ua.SecurityPolicy[policy],
    connectionStrategy: { maxRetry: 0 },
    transportTimeout: 60_000,
    defaultTransactionTimeout: 60_000,
    requestedSessionTimeout: 120_000,
    keepSessionAlive: true,
  });
  try {
    await client.connect(url);
    return await client.createSession({ type: ua.UserTokenType.UserName, userName, password });
  } catch (error) {
    await client.disconnect();
    throw error;
  }
}

const outcome = (attempt) => attempt.then(() => "admitted", (error) => error.message.replace(/\s+/g, " "));

async function until(look) {
  for (;;) {
    const found = await look();
    if (found) {
      return found;
    }
    await sleep(100);
  }
}

async function follow(session, path) {
  let node = "ObjectsFolder";
  for (const name of path.split("/")) {
    const { references } = await session.browse(node);
    node = references.find((child) => child.browseName.name === name).nodeId;
  }
  return node;
}

async function relearn(session) {
  const objectId = await follow(session, "Windhover");
  const methodId = await follow(session, "Windhover/Relearn");
  const inputArguments = [{ dataType: ua.DataType.String, value: "tower" }];
  return (await session.call({ objectId, methodId, inputArguments })).statusCode.name;
}

async function listenForEvents(subscription) {
  const fields = ["EventId", "SourceName", "Severity", "AckedState.Id", "Comment", "EventType"];
  const filter = ua.constructEventFilter(fields);
  filter.selectClauses.push(
    new ua.SimpleAttributeOperand({ typeDefinitionId: ua.resolveNodeId("ConditionType"), attributeId: ua.AttributeIds.NodeId }),
  );
  const notifier = { nodeId: "Server", attributeId: ua.AttributeIds.EventNotifier };
  const item = await subscription.monitor(notifier, { filter }, ua.TimestampsToReturn.Both);
  const events = [];
  item.on("changed", (values) => {
    const [id, source, severity, acked, comment, type, condition] = values.map((each) => each.value);
    events.push({ id, source, severity, acked, comment, type, condition });
  });
  return events;
}

/** The source times of every value, read two at a time. */
async function history(session, nodeId, start, end) {
  const times = [];
  let continuationPoint;
  do {
    const options = { numValuesPerNode: 2, returnBounds: false, timestampsToReturn: ua.TimestampsToReturn.Source };
    const page = await session.readHistoryValue({ nodeId, continuationPoint }, new Date(start), new Date(end), options);
    if (page.statusCode !== ua.StatusCodes.Good) {
      return page.statusCode.name;
    }
    times.push(...page.historyData.dataValues.map((value) => value.sourceTimestamp.toISOString().slice(11, 16)));
    continuationPoint = page.continuationPoint;
  } while (continuationPoint?.length);
  return times.join(" ");
}

async function main() {
  const password = process.env.PASSWORD;
  await certificates.initialize();
  await certificates.trustCertificate(fs.readFileSync(serverCertificate));
  say("unknown certificate", await outcome(connect("ann", password)));
  await once(process.stdin, "data");

  say("wrong password", await outcome(connect("ann", "not the password")));
  say("reader relearns", await relearn(await connect("bob", password, "Aes128_Sha256_RsaOaep")));

  const session = await connect("ann", password);
  const level = await follow(session, "Windhover/Vibration/tower/Acceleration");
  const unit = await session.read({ nodeId: await follow(session, "Windhover/Vibration/tower/Acceleration/EngineeringUnits") });
  say("browsed", `${level.value} in ${unit.value.value.displayName.text}`);

  const subscription = await session.createSubscription2({ requestedPublishingInterval: 100, requestedLifetimeCount: 1200, publishingEnabled: true });
  const events = await listenForEvents(subscription);
  const levels = [];
  const item = await subscription.monitor({ nodeId: level, attributeId: ua.AttributeIds.Value }, { queueSize: 10 }, ua.TimestampsToReturn.Both);
  item.on("changed", (value) => levels.push(value.statusCode.name));
  say("subscribed", await until(() => levels[0]));

  const isOurs = (event) => event.source === "Vibration.tower.Status";
  const alarm = await until(() => events.find((event) => isOurs(event) && event.severity === 900));
  say("acknowledge", (await session.acknowledgeCondition(alarm.condition, alarm.id, "Boat on Monday")).name);
  say("acknowledged", (await until(() => events.find((event) => isOurs(event) && event.acked))).comment.text);
  await until(() => levels.length === 6);
  say("levels", levels.slice(1).join(" "));

  say("forwards", await history(session, level, "2026-01-01", "2026-01-02"));
  say("backwards", await history(session, level, "2026-01-02", "2026-01-01"));
  say("earlier", await history(session, level, "2025-01-01", "2025-01-02"));
  await once(process.stdin, "data");

  say("operator relearns", await until(async () => (await relearn(session)) === "Good"));
  events.length = 0;
  await ua.callConditionRefresh(session, subscription.subscriptionId);
  await until(() => events.some((event) => event.type.value === ua.ObjectTypeIds.RefreshEndEventType));
  say("refreshed", events.filter(isOurs).map((event) => `${event.severity} ${event.acked}`));
}

main().then(
  () => process.exit(0),
  (error) => {
    console.error(error);
    process.exit(1);
  },
);
