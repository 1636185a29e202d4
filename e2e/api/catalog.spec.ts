import { uniqueName } from "../harness/accounts";
import { expect, test, V2C } from "../harness/fixtures";
import { ANA, ownAddresses } from "../harness/lineups";

test("a script adds an OLT, and at once places, edits and removes a channel and a package", async ({
  api,
  startOlt,
}) => {
  const [address, other] = ownAddresses();
  const agent = await startOlt({ channels: [], customers: [ANA] });
  const olt = uniqueName("olt");
  const [onOlt, entry] = [`/olts/${olt}/channels/${address}`, `/channels/${address}`];
  const statusOf = async (...call: Parameters<typeof api.send>) => (await api.send(...call)).status;
  await api.post("/olts", { name: olt, host: agent.host, port: agent.port, snmp: V2C });
  try {
    const channel = { address, name: "Arena", premium: true, networkPort: 1, vpi: 2, vci: 40 };
    expect(await api.post(`/olts/${olt}/channels?wait=60`, channel)).toMatchObject({ status: "confirmed" });
    await api.patch(`${onOlt}?wait=60`, { vci: 41 });
    expect(agent.channels.find(address)).toMatchObject({ key: 1, networkPort: 1, vpi: 2, vci: 41 });
    await api.patch(entry, { name: "Arena HD", number: 7 });
    expect(await api.get(entry)).toMatchObject({ name: "Arena HD", number: 7 });
    await api.post("/channels", { address: other, premium: false });
    expect(await statusOf("PATCH", `/olts/${olt}/channels/${other}`, { vci: 50 })).toBe(404);
    await api.delete(`/channels/${other}`);

    const name = uniqueName("a/b %2F 100% <i>?#\\");
    const bundle = `/packages/${encodeURIComponent(name)}`;
    expect(await statusOf("POST", "/packages", { name, channels: [] })).toBe(201);
    expect(await statusOf("POST", "/packages", { name, channels: [] })).toBe(409);
    expect(await statusOf("POST", "/packages", { name: "..", channels: [] })).toBe(422);
    await api.post("/changes?wait=60", { action: "grant", packages: [name], filter: { olt } });
    await api.patch(`${bundle}?wait=60`, { channels: [address] });
    expect(agent.keysOf(ANA)).toEqual([1]);
    expect(await api.get(bundle)).toMatchObject({ name, channels: [address], subscribers: 1 });
    expect([await statusOf("DELETE", bundle), await statusOf("DELETE", entry)]).toEqual([409, 409]);

    await api.delete(`${onOlt}?wait=60`);
    expect([agent.channels.all(), agent.keysOf(ANA)]).toEqual([[], []]);
    await api.post("/changes?wait=60", { action: "revoke", packages: [name], filter: { olt } });
    for (const path of [bundle, entry]) {
      await api.delete(path);
      expect(await statusOf("GET", path)).toBe(404);
    }
  } finally {
    await api.delete(`/olts/${olt}`);
  }
});
