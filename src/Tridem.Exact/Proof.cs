using Tridem.Exact.Pricing;
using Tridem.Exact.Solvers;
using Tridem.Search;

namespace Tridem.Exact;

/// <summary>
/// The way to one goal: a bound over all routes, and then ever wider lists of routes, until one holds the whole gap.
/// </summary>
internal sealed class Proof : IDisposable
{
    /// <summary>The routes in the first list and in the longest. That one takes about 300 MB.</summary>
    private const int FirstRoutes = 40_000, MostRoutes = 1_500_000;

    /// <summary>Up to this size a list is also the quickest way to a good plan, so it is made whatever the gap.</summary>
    private const int MostOrdersToListAtOnce = 150;

    /// <summary>The first list's window in <see cref="Goal.Unit"/>s, and by how much a list may be wider than the last.</summary>
    private const double FirstWindow = 1.1, Widening = 2.5;

    private readonly Goal _goal;
    private readonly Turns _turns;
    private readonly Relaxation _relaxation;
    private readonly Pricer _pricer;
    private readonly ColumnGeneration _root;

    /// <summary>The reduced cost that the last list reached, and the routes that it was allowed.</summary>
    private double _window;
    private int _mostRoutes;

    /// <summary>Whether a wider list would give a higher bound, and whether it could do no more than the last.</summary>
    private bool _needsMoreRoutes, _isBeaten;
    private bool _isSeeded;
    private int _roundsWithoutGain;

    public Proof(Goal goal, Turns turns)
    {
        (_goal, _turns, _relaxation, _pricer) = (goal, turns, new(goal, turns), new(goal, turns));
        _root = new(goal, _relaxation, _pricer);
        _needsMoreRoutes = goal.Instance.OrderCount <= MostOrdersToListAtOnce;
    }

    /// <summary>Whether <see cref="Advance"/> has anything to do. A better plan can make it so.</summary>
    public bool CanAdvance => MayList || (!IsAtAnEnd && _roundsWithoutGain < 4);

    private bool IsAtAnEnd => _goal.IsSettled || _isBeaten || _root.IsStuck;

    private bool MayList => _isSeeded && !IsAtAnEnd && _root.HasConverged
        && (_needsMoreRoutes || Gap < Widening * (_mostRoutes == 0 ? FirstWindow * _goal.Unit : _window));

    private double Gap => _goal.Ceiling - _root.Bound;

    /// <summary>Bounds the goal, starting from these routes, and closes the gap if lists can hold it.</summary>
    public void Run(RouteBook known)
    {
        Bound(known);
        Close();
    }

    /// <summary>Closes the gap if it has become small enough, and otherwise raises the bound by one pricing or cutting.</summary>
    public void Advance()
    {
        if (!_isSeeded)
        {
            Seed(_turns.Met.Copy());
        }

        if (!_root.HasConverged)
        {
            _root.Step(mostSteps: 300_000);
        }
        else if (!MayList)
        {
            _roundsWithoutGain += Tighten(CutKinds.AlsoSmall) > 0.005 ? 0 : 1;
        }

        Close();
    }

    /// <summary>Only looks for a better plan, among the most promising of all legal routes.</summary>
    public void Glance(RouteBook known)
    {
        Bound(known);
        if (MayList)
        {
            var window = Math.Min(Gap, FirstWindow / 2 * _goal.Unit);
            var (routes, _) = _pricer.List(_root.Prices, window, FirstRoutes / 8, mostSteps: 1_000_000);
            using var pool = new Pool(_goal, _relaxation.Assuming(), routes, _turns);
            pool.Glance();
        }
    }

    public void Dispose() => _relaxation.Dispose();

    private void Seed(RouteBook known)
    {
        known.Add(_goal.Instance, _goal.Incumbent.Best);
        new Pool(_goal, _relaxation, known, _turns).Optimise();
        _isSeeded = true;
    }

    private void Bound(RouteBook known)
    {
        Seed(known);
        _root.Converge();

        // Where only pallets count, most routes tie and no list can hold them, so plans and cuts have to come from here.
        var (kinds, mostStalls) = _goal.CountsCost ? (CutKinds.Capacity, 2) : (CutKinds.All, 12);
        for (var stalls = 0; stalls < mostStalls && !IsAtAnEnd;)
        {
            if (!_goal.CountsCost)
            {
                IntegerProgram.Solve(_goal, _relaxation.Routes, [], IntegerProgram.NodesOfAGlance, _turns);
            }

            stalls += Tighten(kinds) switch { null => mostStalls, < 0.03 => 1, _ => 0 };
        }
    }

    /// <summary>Adds cuts and prices again. Returns the share of the gap that this closes, if there were any cuts.</summary>
    private double? Tighten(CutKinds kinds)
    {
        var before = _relaxation.Prices.Floor;
        if (_goal.IsSettled || !_relaxation.Cut(kinds))
        {
            return null;
        }

        _relaxation.Solve();
        _root.Converge();
        return _goal.Value > before ? (_relaxation.Prices.Floor - before) / (_goal.Value - before) : 0;
    }

    private void Close()
    {
        while (MayList)
        {
            _mostRoutes = Math.Clamp(6 * _mostRoutes, FirstRoutes, MostRoutes);
            var wanted = Math.Min(Gap, Math.Max(FirstWindow * _goal.Unit, Widening * _window));
            var (routes, window) = _pricer.List(_root.Prices, wanted, _mostRoutes, mostSteps: 20_000_000 + (100L * _mostRoutes));
            var cases = new Cases(_goal, _root.Bound + window, _turns);
            cases.Solve(_relaxation, routes);
            _isBeaten = window >= Gap || double.IsInfinity(window) || (window < wanted && _mostRoutes == MostRoutes);
            (_window, _needsMoreRoutes) = (window, cases.NeedsMoreRoutes);
        }
    }
}
