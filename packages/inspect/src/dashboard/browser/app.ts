import { Fragment, h } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { diagnose } from "../../analysis/diagnosis.js";
import { isQuietSettings } from "../../analysis/settings.js";
import type { RegistrationsReport } from "../../endpoint/listing.js";
import { keepToken } from "./client.js";
import { note, timeOfDay } from "./controls.js";
import { follow, type Service } from "./follow.js";
import { Components } from "./panels/components.js";
import { Detail } from "./panels/detail.js";
import { EventLog } from "./panels/event-log.js";
import { GraphPanel } from "./panels/graph.js";
import { Incidents } from "./panels/incidents.js";
import { SignIn } from "./panels/sign-in.js";
import { TopBar } from "./panels/top-bar.js";
import { Waterfall } from "./panels/waterfall.js";
import type { View } from "./view.js";

export function App() {
  const [service, setService] = useState<Service>({});
  const [signIns, setSignIns] = useState(0);
  const reload = useRef<() => void>(undefined);
  useEffect(() => {
    const following = new AbortController();
    reload.current = follow(
      (change) => setService((known) => ({ ...known, ...change })),
      following.signal,
    );
    return () => following.abort();
  }, [signIns]);

  const onToken = (token: string) => {
    keepToken(token);
    setService({});
    setSignIns(signIns + 1);
  };
  const { locked, report, offline } = service;
  if (locked) return h(SignIn, { onToken });
  return h(
    Fragment,
    null,
    h(TopBar, { service }),
    report
      ? h(Dashboard, { service, report, reload: () => reload.current?.() })
      : note(offline ? "The service does not answer. Trying again…" : "Connecting…"),
  );
}

interface Props {
  service: Service;
  report: RegistrationsReport;
  reload: () => void;
}

function Dashboard({ service, report, reload }: Props) {
  const { health, startup, events = [], reportedAt = 0 } = service;
  const { registrations, summary } = report;
  const [chosen, select] = useState<string>();
  const [showSettings, setShowSettings] = useState(false);
  const byKey = useMemo(
    () => new Map(registrations.map((info) => [info.key, info])),
    [registrations],
  );
  const diagnosis = useMemo(() => diagnose(registrations, health), [registrations, health]);
  const selected = byKey.get(chosen ?? "") ?? diagnosis.incidents[0]?.info;
  const isFolded = (key: string) => {
    const info = byKey.get(key);
    if (!info || showSettings || info === selected) return false;
    return isQuietSettings(info, diagnosis.conditionOf(info));
  };
  const view: View = {
    ...diagnosis,
    registrations,
    byKey,
    reportedAt,
    selected,
    select,
    isFolded,
    showSettings,
    setShowSettings,
  };
  const guarded = registrations.some(({ policy }) => policy?.calls);

  return h(
    "main",
    { class: `${service.offline ? "stale" : ""} ${guarded ? "guarded" : ""}` },
    service.offline &&
      h(
        "p",
        { class: "offline", role: "alert" },
        `The service does not answer. This is how it stood at ${timeOfDay(reportedAt)}.`,
      ),
    h(Incidents, { view, checked: health !== undefined }),
    h(GraphPanel, { view }),
    h(Detail, { view, health, actions: summary.actions, reload }),
    h(Components, { view }),
    h(Waterfall, { view, startup }),
    h(EventLog, { events }),
  );
}
