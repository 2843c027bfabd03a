namespace GisEvac.Solver;

internal static class Trace
{
    private static readonly int Level = int.TryParse(Environment.GetEnvironmentVariable("GTRACE"), out var l) ? l : 0;
    private static readonly System.Diagnostics.Stopwatch Clock = System.Diagnostics.Stopwatch.StartNew();

    public static double Env(string name, double value) => double.TryParse(Environment.GetEnvironmentVariable(name), out var v) ? v : value;

    public static bool Yes(string text)
    {
        Log(text);
        return true;
    }

    public static void Dump(Fast.Guide guide)
    {
        var places = new Bottlenecks.Suspects(guide.Grid.Network.Problem.Network);
        foreach (var (r, p) in guide.Prices.Priced.Where(e => e.Resource.Supply is null).OrderByDescending(e => e.PerPeriod.Sum()).Take(10))
        {
            Log($"PRICE {r.Kind} {places.At(r).FeatureId} {places.At(r).Name} e{r.Earliest} x{r.ToExit}: {string.Join(" ", p.Select(x => x.ToString("F2")))}");
        }

        foreach (var s in guide.Columns.Where(c => !c.Route.IsWalk).GroupBy(c => c.Route.Sink))
        {
            Log($"SINK {s.Key.Mode} {s.Key.Connection?.Name} {s.Key.Connection?.Id} seats {s.Key.Seats} rate {s.Key.PeoplePerStep:F2} hold {s.Key.Holding} e{s.Key.Earliest} sent {s.Sum(c => c.People):F0}");
        }
    }

    public static void Dump(Fast.Draft draft)
    {
        if (Environment.GetEnvironmentVariable("DUMP") is null)
        {
            return;
        }

        var guide = draft.Guide;
        foreach (var via in draft.Sinks)
        {
            var ps = draft.Ledger.PartiesVia(via.Sink).ToList();
            var due = guide.Columns.Where(c => !c.Route.IsWalk && c.Route.Sink == via.Sink).ToList();
            var st = guide.Grid.Of(via.Sink).Select(s => guide.Stretched(via.Sink.Resource, s)).ToArray();
            if (ps.Count + due.Count > 0)
            Log($"GOT {via.Sink.Mode} {via.Sink.Connection?.Id} w{via.Walks.Length} r{via.Rides.Length} n{ps.Count} last {ps.Select(p => p.Out).DefaultIfEmpty().Max()}: " + string.Join(" ", Enumerable.Range(0, guide.Grid.Count).Select(j => $"{ps.Where(p => p.Departure >= st[j] && p.Departure < st[j + 1]).Sum(p => p.People):F0}/{due.Where(c => c.Period == j).Sum(c => c.People):F0}")) + $" +{ps.Where(p => p.Departure >= st[^1]).Sum(p => p.People):F0}");
        }

        {
            var nw = guide.Grid.Network;
            var waits = new Dictionary<(bool, int, int), (double W, double P, Fast.Loading.Track T, int S)>();
            foreach (var q in draft.Ledger.Parties)
            foreach (var (tr, ts) in new[] { (q.Walk, q.WalkTimes), (q.Ride, q.RideTimes) })
            for (var i = 1; i < ts.Length; i++)
            {
                var pos = tr.Stages[i].Position;
                var key = (tr.Route.IsWalk, tr.Route.Links[pos - 1], tr.Route.Links.ElementAtOrDefault(pos));
                var o = waits.GetValueOrDefault(key);
                waits[key] = (o.W + q.People * (ts[i] - ts[i - 1]), o.P + q.People, tr, i);
            }

            foreach (var (k, v) in waits.OrderByDescending(e => e.Value.W).Take(8))
            {
                var rt = v.T.Route; var pos = v.T.Stages[v.S].Position;
                string G(int i) => string.Join("", rt.Uses.Where(u => u.Position == i && nw.Resources[u.Resource] is { Scope: Graphs.Scope.Always, Stream: not null }).Take(1).Select(u => nw.Resources[u.Resource].Stream!).Select(s => $" g{s.MostSeconds(draft.Timings[s.Controller].Cycles[0])}/{s.Controller.CycleSeconds(draft.Timings[s.Controller].Cycles[0])}"));
                string F(int i) => guide.Columns.Where(c => c.Route.IsWalk == rt.IsWalk && c.Route.Links.Contains(rt.Links[i])).Sum(c => c.People).ToString("F0");
                Log($"WAIT {v.W / v.P:F0}s x {v.P:F0} " + string.Join(" ", Enumerable.Range(pos - 2, 6).Where(i => i >= 0 && i < rt.Links.Length).Select(i => (i == pos ? "*" : "") + (rt.IsWalk
                    ? $"[{nw.Walks.LinkAt(rt.Links[i]).CapacityPph / 3600:F1} q{nw.Walks.LinkAt(rt.Links[i]).StoragePeople:F0}{G(i)} f{F(i)}]"
                    : $"[{nw.Roads.LinkAt(rt.Links[i]).CapacityVph:F0} q{nw.Roads.LinkAt(rt.Links[i]).StorageVehicles:F0}{G(i)} f{F(i)}]"))));
            }
        }

        if (Environment.GetEnvironmentVariable("SINK") is { } sn)
        {
            var via = draft.Sinks.First(v => v.Sink.Connection?.Id.Text == sn);
            var t0 = int.Parse(Environment.GetEnvironmentVariable("T0")!);
            var nw = guide.Grid.Network;
            foreach (var tr in via.Walks.Take(1).Concat(via.Rides.Take(1)))
            {
                Log($"TRACK {draft.Ledger.PartiesVia(via.Sink).Where(p => p.Ride == tr).Sum(p => p.People):F0} of {guide.Columns.Where(c => c.Route == tr.Route).Sum(c => c.People):F0} {string.Join(" ", tr.Route.Links)}");
                foreach (var st in tr.Stages)
                {
                    var o = tr.Route.IsWalk ? t0 - tr.Route.Lead : t0;
                    string Row(int origin) => string.Concat(Enumerable.Range(0, 125).Select(i => draft.Ledger.Taken[origin + o + 4 * i] is var v && v >= 0.999 ? '#' : v < 0.001 ? '.' : (char)('0' + (int)(v * 10))));
                    if (st.Position > 0) Log($"T q{st.Position,2} {1 / st.Queue.Load,5:F0} {Row(st.Queue.Origin)}");
                    foreach (var c in st.Claims) Log($"T  {st.Position,2} {1 / c.Load,5:F2} {Row(c.Origin)}");
                }
            }
        }

        var places = new Bottlenecks.Suspects(guide.Grid.Network.Problem.Network);
        var loads = new Routing.PeriodLoads(guide.Grid, guide.Columns);
        foreach (var (r, p) in guide.Prices.Priced.Where(e => e.Resource.Supply is null).OrderByDescending(e => e.PerPeriod.Sum()).Take(6))
        {
            var net = guide.Grid.Network;
            var used = draft.Ledger.Parties.SelectMany(q => new[] { (q.Walk, q.People), (q.Ride, q.People) }).GroupBy(q => q.Item1).Sum(g => g.Sum(q => q.People) * g.Key.Route.Uses.Where(u => u.Resource == r.Index).Sum(u => u.Load));
            var row = draft.Ledger.Layout.Timed.FirstOrDefault(x => x.Resource == r);
            var (from, len) = (r.Earliest, draft.Ledger.LastOut - r.ToExit - r.Earliest);
            var idle = row.Resource is null ? "" : string.Join(" ", Enumerable.Range(0, 20).Select(i => Enumerable.Range(from + i * len / 20, len / 20).Sum(t => 1 - draft.Ledger.Taken[row.Origin + t]).ToString("F0")));
            if (row.Resource is null)
            {
                var h = new double[21];
                foreach (var q in draft.Ledger.Parties)
                foreach (var (tr, ts) in new[] { (q.Walk, q.WalkTimes), (q.Ride, q.RideTimes) })
                foreach (var u in tr.Route.Uses)
                if (u.Resource == r.Index)
                    h[Math.Clamp((ts[Array.FindLastIndex(tr.Stages, st => st.Position <= u.Position)] + tr.Route.Offsets[u.Position] - from) * 20 / len, 0, 20)] += u.Load * q.People;
                idle = "pct " + string.Join(" ", h.Select(x => (x * 2000 / len).ToString("F0")));
            }

            Log($"USE {used:F0} of {loads.Of(r)?.Sum():F0} idle {idle}");
            if (r.Stream is not null && Environment.GetEnvironmentVariable("DUMP") == "2")
            foreach (var rt in guide.Columns.GroupBy(c => c.Route).Where(g => g.Key.Uses.Any(u => u.Resource == r.Index)).Take(5))
            {
                var pos = rt.Key.Uses.First(u => u.Resource == r.Index).Position;
                Log($"     {rt.Sum(c => c.People):F0} " + string.Join(" ", Enumerable.Range(pos - 3, 8).Where(i => i >= 0 && i < rt.Key.Links.Length).Select(i => (i == pos ? "*" : "") + (rt.Key.IsWalk
                    ? net.Walks.LinkAt(rt.Key.Links[i]) is var l ? $"{rt.Key.Links[i]}{(l.Signal is null ? "" : "S")}[{l.CapacityPph / 3600:F1}/s q{l.StoragePeople:F0} {l.LengthMetres:F0}m]" : ""
                    : net.Roads.LinkAt(rt.Key.Links[i]) is var v ? $"{rt.Key.Links[i]}[{v.CapacityVph:F0} q{v.StorageVehicles:F0}]" : ""))));
            }

            var t = r.Stream is { } s && draft.Timings.TryGetValue(s.Controller, out var tm) ? $"green {s.MostSeconds(tm.Cycles[0])}/{s.Controller.CycleSeconds(tm.Cycles[0])} need {(loads.Of(r)?.Sum() ?? 0) / guide.Grid.Window(r) * s.Controller.CycleSeconds(tm.Cycles[0]):F1} stored {s.StoredSeconds} {r.Scope}" : "";
            Log($"PRICE {r.Kind} {places.At(r).FeatureId} {places.At(r).Name} e{r.Earliest} x{r.ToExit}: {string.Join(" ", p.Select(x => x.ToString("F1")))} {t}");
        }
    }

    public static void Log(string text, int level = 1)
    {
        if (Level >= level)
        {
            Console.Error.WriteLine($"[{Clock.Elapsed.TotalSeconds,6:F2} {Environment.CpuUsage.TotalTime.TotalSeconds,6:F2}] {text}");
        }
    }
}
