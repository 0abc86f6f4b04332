using Tridem.Evaluation;
using Tridem.Exact.Pricing;
using Tridem.Search;

namespace Tridem.Exact;

/// <summary>What the prover does when, and for which share of the time, in one run.</summary>
internal sealed class Attempt
{
    /// <summary>A problem is likely to be proven if its routes are short, or if it is this small.</summary>
    private const int FewOrders = 50;

    /// <summary>Past this size, the linear program takes too long for half of the cores.</summary>
    private const int MostOrdersForHope = 700;

    /// <summary>Past this one it does for any share of them, and the search uses the time better than recombining.</summary>
    private const int MostOrders = 1200;

    /// <summary>The share of the time for work that is not expected to pay.</summary>
    private const double SmallShare = 0.02;

    private readonly Turns _turns;
    private readonly Incumbent _incumbent;
    private readonly bool _canPrice, _isHopeful;

    /// <summary>It doubles with each gain, and halves without.</summary>
    private double _recombiningShare;

    public Attempt(Turns turns)
    {
        var (instance, plan) = (turns.Incumbent.Instance, turns.Incumbent.Best);
        (_turns, _incumbent) = (turns, turns.Incumbent);

        // Pricing knows whole orders only, so its bounds would not hold over all ways of splitting.
        _canPrice = IsWorthwhile(instance) && Pricer.IsAffordable(instance)
            && !instance.Orders.Any(order => order.Pallets > 1 && instance.MaySplit[order.Place]);
        _isHopeful = _canPrice && instance.OrderCount <= (Pricer.SuitsRoutesOf(plan) ? MostOrdersForHope : FewOrders);
        _recombiningShare = _isHopeful ? Turns.Hopeful : Pricer.SuitsRoutesOf(plan) ? 0.3 : 0.05;
    }

    public double Share => _isHopeful ? Turns.Hopeful : SmallShare;

    public static bool IsWorthwhile(Instance instance) => instance.OrderCount <= MostOrders;

    /// <summary>Starts afresh whenever a plan delivers more pallets, for that changes what a bound means.</summary>
    public void Run()
    {
        _turns.AwaitFirstRound();
        var recombination = new Recombination(_turns);
        for (var left = long.MaxValue; _incumbent.Best.PalletsLeft < left;)
        {
            _turns.Share(Share);
            if (_isHopeful && !_incumbent.IsFullest)
            {
                using var ofPallets = new Proof(Goal.MostPallets(_incumbent), _turns);
                ofPallets.Run(_turns.Met.Copy());
            }

            left = _incumbent.Best.PalletsLeft;
            using var ofCost = _canPrice ? new Proof(Goal.LeastCost(_incumbent), _turns) : null;
            if (_isHopeful)
            {
                ofCost!.Run(_turns.Met.Copy());
            }

            while (_incumbent.Best.PalletsLeft == left && _turns.Rest())
            {
                Advance(ofCost);
                _turns.Share(_recombiningShare);
                var hasGained = recombination.Recombine(_turns.Met.Copy());
                _recombiningShare = Math.Clamp(_recombiningShare * (hasGained ? 2 : 0.5), SmallShare, Turns.Hopeful);
            }
        }
    }

    /// <summary>One step, or as many as the round that the search has just had pays for.</summary>
    private void Advance(Proof? proof)
    {
        for (var hasTime = true; hasTime && proof is { CanAdvance: true }; hasTime = !_isHopeful && _turns.IsOwedTime)
        {
            _turns.Share(Share);
            proof.Advance();
        }
    }
}
