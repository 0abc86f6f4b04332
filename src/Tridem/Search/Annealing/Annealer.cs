using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>Ruin and recreate under simulated annealing, on one plan and one thread.</summary>
internal sealed class Annealer
{
    private const int IterationsBetweenClockReadings = 32;

    /// <summary>
    /// The legs' worth by which a new link may be too dear, in the hope that the ruin after it makes up for that.
    /// </summary>
    private const double RelinkAllowance = 2;

    private readonly Instance _instance;
    private readonly Scale _scale;
    private readonly double _relinkChance;
    private readonly Deadline _deadline;
    private readonly Dice _dice;
    private readonly Penalties _penalties;
    private readonly Solution _solution;
    private readonly Relink _relink;
    private readonly Ruin _ruin;
    private readonly Recreate _recreate;
    private readonly Refit _refit;
    private readonly List<int> _places = [];

    public Annealer(Landscape landscape, Scale scale, long seed, bool legalOnly)
    {
        var (instance, settings, deadline) = landscape;
        (_instance, _scale, _deadline, _dice, LegalOnly) = (instance, scale, deadline, new Dice(seed), legalOnly);
        _relinkChance = settings.Relink;
        _penalties = new(scale, settings);
        _solution = new(instance, _penalties);
        _ruin = new(instance, landscape.Neighbours, _solution, settings, _dice);
        _relink = new(instance, landscape.Neighbours, _solution, _penalties, _dice);
        var insertion = new Insertion(instance, landscape.Neighbours, _solution, _penalties, _dice);
        _recreate = new(instance, _solution, insertion, scale, settings.Blink, _dice);
        _refit = new(instance, _solution, _penalties);
        Best = new(instance);
    }

    public Snapshot Best { get; }

    /// <summary>Where to note the legal routes of the plans that it moves through, if anywhere.</summary>
    public RouteBook? Met { get; set; }

    /// <summary>
    /// Whether to move among legal plans only. Among many routes one is nearly always illegal otherwise. And where not all
    /// pallets can go, a penalty has to outbid them, and while it climbs that high the search sees no legal plan.
    /// </summary>
    public bool LegalOnly { get; }

    /// <summary>The scale, with the penalties as they now stand.</summary>
    public Scale Scale => _scale with { Severity = _penalties.Severity };

    /// <summary>Starts from these routes, less what an earlier one has taken, and inserts the rest.</summary>
    public void Start(IEnumerable<DraftRoute> routes)
    {
        foreach (var route in routes.Where(route => _solution.HasSpare(route.Truck)))
        {
            var slot = _solution.EmptySlot();
            var visits = new List<Visit>(route.Visits.Length);
            foreach (var visit in route.Visits)
            {
                if (Math.Min(visit.Pallets, _solution.Waiting(visit.Place)) is > 0 and var pallets)
                {
                    visits.Add(visit with { Pallets = pallets });
                    _solution.Assign(visits[^1], slot);
                }
            }

            _solution.Write(slot, route.Truck, [.. visits]);
            Settle(keep: !LegalOnly || _solution.IsLegal);
        }

        _recreate.Construct([.. _solution.WaitingPlaces], _deadline);
        Best.TakeIfBetter(_solution);
    }

    /// <summary>Cools from one heat to the other. Returns the iterations made, which are fewer if the deadline passes.</summary>
    public long Run(long iterations, double fromHeat, double toHeat)
    {
        var temperature = fromHeat * _scale.LegCost;
        var cooling = Math.Pow(toHeat / fromHeat, 1.0 / Math.Max(1, iterations));
        for (var done = 0L; done < iterations; done++, temperature *= cooling)
        {
            if (done % IterationsBetweenClockReadings == 0 && _deadline.HasPassed)
            {
                return done;
            }

            Iterate(temperature);
        }

        return iterations;
    }

    private void Iterate(double temperature)
    {
        var palletsLeft = _solution.PalletsLeft;
        _places.Clear();

        // The bar is drawn first, so that hopeless work can stop early.
        var (centre, mostChange) = (_ruin.Centre(), -temperature * Math.Log(1 - _dice.Fraction()));
        var isRelinked = _dice.Chance(_relinkChance) && _relink.Apply(centre, mostChange + (RelinkAllowance * _scale.LegCost));
        if (!isRelinked || _solution.PriceChange >= mostChange)
        {
            _ruin.Apply(centre, _places);
        }

        var isComplete = _recreate.Apply(_places, LegalOnly, mostChange);
        if (isComplete)
        {
            _refit.Apply();
            Best.TakeIfBetter(_solution);
        }

        var change = _solution.PriceChange + (_scale.PalletPrize * (_solution.PalletsLeft - palletsLeft));
        Settle(keep: isComplete && change < mostChange && (!LegalOnly || _solution.IsLegal));
        if (!LegalOnly && _penalties.Observe())
        {
            _solution.Reprice();
        }
    }

    private void NoteRoutes()
    {
        if (Met is not { Size: < MetRoutes.MostSize } book)
        {
            return;
        }

        foreach (var (slot, old) in _solution.Touched)
        {
            if (_solution.Trips[slot] is { Count: > 0, Excess.IsNone: true } trip && (trip.Cost != old.Cost || trip.Kg != old.Kg))
            {
                book.Add(_instance, trip.Truck, trip.Visits, trip.Cost);
            }
        }
    }

    private void Settle(bool keep)
    {
        if (keep)
        {
            NoteRoutes();
            _solution.Keep();
        }
        else
        {
            _solution.Undo();
        }
    }
}
