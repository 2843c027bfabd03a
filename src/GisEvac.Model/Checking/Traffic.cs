using System.Runtime.InteropServices;
using GisEvac.Model.Networks;
using GisEvac.Model.Problems;

namespace GisEvac.Model.Checking;

/// <summary>What the routes of a plan put on each feature. Roads and movements count car equivalents, and the rest people.</summary>
internal sealed class Traffic
{
    public Ledger<Group> SettingOff { get; } = new();

    public Ledger<Gate> Gates { get; } = new();

    public Ledger<WalkLink> WalkwayInflow { get; } = new();

    public Ledger<WalkLink> WalkwayOutflow { get; } = new();

    public Ledger<WalkLink> WalkwayQueue { get; } = new();

    public HashSet<(Id<WalkLink> Link, bool Forward)> Directions { get; } = [];

    public Ledger<Connection> Waiting { get; } = new();

    public Ledger<Connection> Departures { get; } = new();

    public Ledger<VehicleLink> RoadInflow { get; } = new();

    public Ledger<VehicleLink> RoadQueue { get; } = new();

    public Ledger<Movement> Movements { get; } = new();

    public double WalkedOut { get; set; }

    internal sealed class Ledger<T>
    {
        private readonly Dictionary<Id<T>, Load> loads = [];

        public Load At(Id<T> id) => CollectionsMarshal.GetValueRefOrAddDefault(loads, id, out _) ??= new Load();

        /// <summary>Null where nobody passes.</summary>
        public Load? Find(Id<T> id) => loads.GetValueOrDefault(id) is { IsEmpty: false } load ? load : null;
    }
}
