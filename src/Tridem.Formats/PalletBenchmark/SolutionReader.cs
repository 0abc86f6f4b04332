using Tridem.Formats.Files;
using Tridem.Validation;

namespace Tridem.Formats.PalletBenchmark;

/// <summary>Reads a plan in the solution format of Krebs's collection.</summary>
internal static class SolutionReader
{
    public static bool Recognises(Source source) =>
        source.Opening.StartsWith("Name:"u8) && source.Opening.IndexOf("Number_of_used"u8) > 0;

    public static StoredPlan Read(Source source)
    {
        var lines = TextLine.All(source);
        int[] starts = [.. lines.Index().Where(line => line.Item.StartsWith("Tour_Id:")).Select(line => line.Index), lines.Count];
        RequireCount(lines, "Number_of_used_Vehicles:", starts.Length - 1);
        return new([.. starts.Zip(starts[1..], (start, end) => ReadRoute(lines[start..end]))]);
    }

    private static Route ReadRoute(List<TextLine> tour)
    {
        var customers = Find(tour, "Customer_Sequence:").Words[1..];
        var pallets = tour[(tour.IndexOf(Find(tour, "CustId")) + 1)..].FindAll(line => !line.Words[0].All(c => c == '-'));
        RequireCount(tour, "No_of_Customers:", customers.Length);
        RequireCount(tour, "No_of_Items:", pallets.Count);
        if (pallets.Find(pallet => !customers.Contains(pallet.Words[0])) is { } stray)
        {
            throw stray.Fault($"customer {FaultList.Quote(stray.Words[0])} is not in Customer_Sequence", "Correct one of them.");
        }

        var gapCm = pallets.Count == 0 ? 0 : pallets.Min(FrontEdgeCm);
        RequireLoadingOrder(customers, pallets, gapCm);
        var stops = customers.Select(id => new Stop(id, pallets.Count(line => line.Words[0] == id)));
        return new(InstanceReader.TruckId, [.. stops], gapCm);
    }

    /// <summary>
    /// The checker places the pallets itself, so it would pass judgement on another load than one placed otherwise.
    /// </summary>
    private static void RequireLoadingOrder(string[] customers, List<TextLine> pallets, int gapCm)
    {
        var loaded = pallets.OrderByDescending(line => Array.IndexOf(customers, line.Words[0])).ThenBy(FrontEdgeCm);
        foreach (var (k, pallet) in loaded.Index())
        {
            var expectedCm = gapCm + ((long)k / SolutionWriter.Across * SolutionWriter.LengthCm);
            if (FrontEdgeCm(pallet) != expectedCm)
            {
                throw pallet.Fault($"the pallet has x = {FrontEdgeCm(pallet)}, where the loading rule puts it at {expectedCm}",
                    "Load the last stop first, row by row and without holes.");
            }
        }
    }

    private static int FrontEdgeCm(TextLine pallet) => pallet.Whole(4, "x");

    private static void RequireCount(List<TextLine> lines, string label, int found)
    {
        var line = Find(lines, label);
        if (line.Whole(1, label.TrimEnd(':')) != found)
        {
            throw line.Fault($"{label.TrimEnd(':')} is {line.Words[1]}, but the file has {found}",
                "Correct the number, or copy the file again if it was cut off.");
        }
    }

    private static TextLine Find(List<TextLine> lines, string label) => lines.Find(line => line.StartsWith(label))
        ?? throw lines[0].Fault($"no line with '{label}' follows", "Add it, or copy the file again if it was cut off.");
}
