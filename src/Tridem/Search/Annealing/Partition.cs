using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>Cuts a plan into regions of about equal size, along other lines each time. It needs distances only, no map.</summary>
internal sealed class Partition(Instance instance, Dice dice)
{
    public List<Region> Cut(Draft plan, int count)
    {
        var waiting = Array.ConvertAll(instance.Orders, order => order.Pallets);
        int[] spare = [.. instance.TruckCounts];
        var pieces = new List<Region.Piece>();
        foreach (var route in plan.Routes)
        {
            pieces.Add(new(route.Visits[dice.Between(route.Visits.Length / 3, route.Visits.Length * 2 / 3)], route));
            spare[route.Truck.Index] -= spare[route.Truck.Index] == Instance.Unlimited ? 0 : 1;
            foreach (var visit in route.Visits)
            {
                waiting[visit.Place] -= visit.Pallets;
            }
        }

        pieces.AddRange(instance.Orders
            .Where(order => waiting[order.Place] > 0)
            .Select(order => new Region.Piece(order with { Pallets = waiting[order.Place] }, null)));
        var regions = new List<Region>();
        Bisect([.. pieces], count, regions);
        for (var truck = 0; truck < spare.Length; truck++)
        {
            Deal(truck, spare[truck], regions, plan.PalletsLeft > 0);
        }

        return regions;
    }

    /// <summary>Sorts the pieces along a line from one of them to a far one, and cuts that line in two.</summary>
    private void Bisect(Region.Piece[] pieces, int count, List<Region> regions)
    {
        if (count == 1 || pieces.Length == 1)
        {
            regions.Add(new(instance, pieces));
            return;
        }

        var roads = instance.Roads;
        var one = AnyPlace();
        var other = new[] { AnyPlace(), AnyPlace(), AnyPlace() }.MaxBy(place => roads.Km(one, place));
        var along = Array.ConvertAll(pieces, piece => roads.Km(one, piece.Anchor.Place) - roads.Km(other, piece.Anchor.Place));
        Array.Sort(along, pieces);

        var wanted = (long)pieces.Sum(piece => piece.Size) * (count / 2) / count;
        var cut = 1;
        for (var size = pieces[0].Size; cut < pieces.Length - 1 && size + (pieces[cut].Size / 2) < wanted; cut++)
        {
            size += pieces[cut].Size;
        }

        Bisect(pieces[..cut], count / 2, regions);
        Bisect(pieces[cut..], count - (count / 2), regions);

        int AnyPlace() => pieces[dice.Below(pieces.Length)].Anchor.Place;
    }

    /// <summary>Shares out the spare trucks of a type: by the pallets that wait if any do, else evenly.</summary>
    private void Deal(int truck, int spare, List<Region> regions, bool anyWaiting)
    {
        var total = regions.Sum(Claim);
        var (claimed, dealt, luck) = (0.0, 0L, dice.Fraction());
        foreach (var region in regions)
        {
            claimed += Claim(region);
            var share = Math.Min(spare, (long)((spare * (claimed / total)) + luck)) - dealt;
            region.SpareTrucks[truck] = spare == Instance.Unlimited ? spare : (int)share;
            dealt += share;
        }

        double Claim(Region region) => anyWaiting ? region.WaitingPallets : 1;
    }
}
