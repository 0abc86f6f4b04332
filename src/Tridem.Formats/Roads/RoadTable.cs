namespace Tridem.Formats.Roads;

/// <summary>The roads between all sites, put together from blocks that are small enough for the server.</summary>
internal sealed class RoadTable(Sites sites, TableService service)
{
    /// <summary>The default of osrm-routed's --max-table-size.</summary>
    private const int MostSitesARequest = 100;

    private const double FarMetres = 500;
    private const int MostWarnings = 10;

    private readonly double[] _km = new double[sites.Count * sites.Count];
    private readonly double[] _minutes = new double[sites.Count * sites.Count];
    private readonly double[] _snapMetres = new double[sites.Count];

    /// <summary>Starts again with smaller blocks for as long as the server finds them too big.</summary>
    public async Task FillAsync(CancellationToken cancellation)
    {
        var side = sites.Count <= MostSitesARequest ? sites.Count : MostSitesARequest / 2;
        while (!await TryFillAsync(side, cancellation).ConfigureAwait(false))
        {
            side = side > 1 ? (side + 1) / 2 : throw service.Failure("finds even a table of one road too big");
        }
    }

    public void WarnOfFarRoads(Action<string> warn)
    {
        var far = _snapMetres.Index().Where(site => site.Item > FarMetres).OrderByDescending(site => site.Item).ToList();
        foreach (var (site, metres) in far.Take(MostWarnings))
        {
            warn($"{sites.Label(site)} is {Wording.Number(metres / 1000)} km from the nearest road on the server's map, "
                + "and is planned as if it were there. Check its coordinates.");
        }

        if (far.Count > MostWarnings)
        {
            warn($"The same goes for {Wording.Count(far.Count - MostWarnings, "more place")}.");
        }
    }

    public TravelMatrix ToMatrix() => new(sites.OfPlace.Length, ByPlace(_km), ByPlace(_minutes));

    private double[] ByPlace(double[] bySite)
    {
        var places = sites.OfPlace;
        if (places.Length == sites.Count)
        {
            return bySite;
        }

        var cells = new double[places.Length * places.Length];
        for (var cell = 0; cell < cells.Length; cell++)
        {
            cells[cell] = bySite[(places[cell / places.Length] * sites.Count) + places[cell % places.Length]];
        }

        return cells;
    }

    private async Task<bool> TryFillAsync(int side, CancellationToken cancellation)
    {
        var groups = Enumerable.Range(0, sites.Count).Chunk(side).ToList();

        // OSRM refuses a single coordinate, and from a site to itself is no way at all.
        var blocks = from origins in groups
                     from destinations in groups
                     where origins != destinations || origins.Length > 1
                     select new Block(sites, origins, destinations);
        foreach (var block in blocks)
        {
            if (await service.AskAsync(block, cancellation).ConfigureAwait(false) is not { } answer)
            {
                return false;
            }

            Enter(block, answer);
        }

        return true;
    }

    private void Enter(Block block, TableAnswer answer)
    {
        foreach (var (row, from) in block.Origins.Index())
        {
            _snapMetres[from] = answer.Sources?[row]?.Distance ?? 0;
            foreach (var (column, to) in block.Destinations.Index().Where(to => to.Item != from))
            {
                (_km[(from * sites.Count) + to], _minutes[(from * sites.Count) + to]) = answer.Road(row, column);
            }
        }
    }
}
