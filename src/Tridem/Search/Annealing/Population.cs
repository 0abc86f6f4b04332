using System.Runtime.InteropServices;
using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>
/// The search on a small problem, where one long anneal settles early in whichever valley it meets. Short anneals
/// fill a population; each later one starts from the routes of two members.
/// </summary>
internal sealed class Population(Campaign campaign) : IRounds
{
    /// <summary>Iterations for each order. A shorter anneal is not worth starting, and a longer one gains little.</summary>
    private const int ShortestAnneal = 30, LongestAnneal = 2000;

    /// <summary>With little time the population is smaller, so that it still gets through some generations.</summary>
    private const int AnnealsForAMember = 12, FewestMembers = 3;

    /// <summary>A factor. An anneal seldom changes which type of truck serves which district; crossing plans does.</summary>
    private const int AnnealsForAMixedFleet = 3;

    private readonly Landscape _landscape = new(campaign.Instance, campaign.Settings, campaign.Budget.Deadline);
    private readonly List<Draft> _members = [];
    private Scale _scale = Scale.Of(campaign.Instance, campaign.Incumbent.Best);
    private Draft? _lastBest;
    private int _annealsWithoutGain;
    private int _size = campaign.Settings.Population;

    public void Start()
    {
        var (instance, _, _, incumbent, _, dice) = campaign;
        var first = new Annealer(_landscape, _scale, dice.NextSeed(), legalOnly: true);
        first.Start([]);
        incumbent.Offer(first.Best.ToDraft());
        (_scale, _lastBest) = (Scale.Of(instance, incumbent.Best), incumbent.Best);
    }

    /// <summary>One anneal on each thread.</summary>
    public void Round()
    {
        var (instance, settings, budget, incumbent, met, dice) = campaign;
        if (incumbent.Best != _lastBest)
        {
            Admit(_lastBest = incumbent.Best);
        }

        var left = Math.Max(1, budget.Left());
        var affordable = (budget.Done + left) / (AnnealsForAMember * ShortestAnneal * instance.OrderCount);
        _size = (int)Math.Min(settings.Population, Math.Max(FewestMembers, affordable));

        // The first anneals are the shortest, so that there is soon a good plan to show.
        var longest = Math.Clamp(budget.Done / 2, ShortestAnneal * instance.OrderCount, LongestAnneal * instance.OrderCount);
        var anneals = settings.Anneals * (instance.Trucks.Length > 1 ? AnnealsForAMixedFleet : 1);
        var length = Math.Clamp((budget.Done + left) / anneals, ShortestAnneal * instance.OrderCount, longest);
        var jobs = (int)Math.Min(budget.Threads, left);
        length = Math.Min(length, left / jobs);

        var starts = new (DraftRoute[] Routes, long Seed, bool LegalOnly)[jobs];
        for (var job = 0; job < jobs; job++)
        {
            var legalOnly = incumbent.Best.PalletsLeft > 0 && dice.Chance(0.5);
            starts[job] = (_members.Count < _size ? [] : Cross(), dice.NextSeed(), legalOnly);
        }

        var results = new Annealer[jobs];
        budget.Spend(jobs, job =>
        {
            var (routes, seed, legalOnly) = starts[job];
            var annealer = results[job] = new Annealer(_landscape, _scale, seed, legalOnly);
            annealer.Met = met.AreWanted ? new() : null;
            annealer.Start(routes);
            return annealer.Run(length, routes.Length == 0 ? settings.StartHeat : settings.ChildHeat, settings.EndHeat);
        });

        foreach (var annealer in results)
        {
            var plan = annealer.Best.ToDraft();
            incumbent.Offer(plan);
            Admit(plan);
            _lastBest = incumbent.Best == plan ? plan : _lastBest;
            met.Add(annealer.Met ?? new());
        }

        _scale = results[0].Scale;
    }

    /// <summary>One member's routes around a random order, and then another member's, which give way to them.</summary>
    private DraftRoute[] Cross()
    {
        var (instance, dice) = (campaign.Instance, campaign.Dice);
        var first = dice.Below(_members.Count);
        var (mother, father) = (_members[first], _members[(first + 1 + dice.Below(_members.Count - 1)) % _members.Count]);
        var centre = dice.Between(1, instance.OrderCount);
        var near = mother.Routes
            .OrderBy(route => route.Visits.Average(visit => instance.Roads.Km(centre, visit.Place)))
            .Take(dice.Between(1 + (mother.Routes.Length / 5), 1 + (mother.Routes.Length / 2)));
        return [.. near, .. father.Routes];
    }

    /// <summary>Keeps the best plans that differ, and starts afresh when none has got in for long.</summary>
    private void Admit(Draft draft)
    {
        var rank = _members.FindIndex(member => !member.IsBetterThan(draft));
        var isCopy = rank >= 0 && !draft.IsBetterThan(_members[rank]);
        if (!isCopy && (rank >= 0 || _members.Count < _size))
        {
            _members.Insert(rank < 0 ? _members.Count : rank, draft);
            CollectionsMarshal.SetCount(_members, Math.Min(_members.Count, _size));
            _annealsWithoutGain = 0;
        }
        else if (++_annealsWithoutGain > 3 * _size)
        {
            _members.Clear();
            _annealsWithoutGain = 0;
        }
    }
}
