namespace Tridem.Search;

/// <summary>The legal routes that the search has met lately, for a prover that may be on another thread.</summary>
internal sealed class MetRoutes
{
    /// <summary>The most visits to keep, in any one book: a few megabytes.</summary>
    public const int MostSize = 400_000;

    private readonly Lock _lock = new();
    private RouteBook _book = new();

    /// <summary>Whether anybody will ask.</summary>
    public bool AreWanted { get; set; }

    /// <summary>Older routes make way: they come from worse plans.</summary>
    public void Add(RouteBook routes)
    {
        lock (_lock)
        {
            _book = _book.Size > MostSize ? _book.Pick(Enumerable.Range(_book.Count / 2, _book.Count / 2)) : _book;
            _book.Add(routes);
        }
    }

    public RouteBook Copy()
    {
        lock (_lock)
        {
            return _book.Pick(Enumerable.Range(0, _book.Count));
        }
    }
}
