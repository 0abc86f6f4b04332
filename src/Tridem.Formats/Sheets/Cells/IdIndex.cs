namespace Tridem.Formats.Sheets;

/// <summary>Finds places by the ids in another sheet, where a spreadsheet may have dropped their leading zeros.</summary>
internal sealed class IdIndex
{
    private readonly Dictionary<string, int> _exact = [];
    private readonly Dictionary<string, int?> _loose = new(StringComparer.OrdinalIgnoreCase);

    public IdIndex(Problem problem)
    {
        Ids = [problem.Depot.Id, .. problem.Orders.Select(order => order.Id)];
        foreach (var (place, id) in Ids.Index())
        {
            _exact[id] = place;
            _loose[Loose(id)] = _loose.ContainsKey(Loose(id)) ? null : place;
        }

        _loose.TryAdd("depot", 0);
    }

    /// <summary>The depot, then the orders as listed.</summary>
    public string[] Ids { get; }

    /// <summary>The index in <see cref="Ids"/>; <see langword="null"/> if no place, or more than one, is meant.</summary>
    public int? Find(string id) => _exact.TryGetValue(id, out var place) ? place : _loose.GetValueOrDefault(Loose(id));

    private static string Loose(string id) => id.Trim().TrimStart('\'').TrimStart('0');
}
