namespace Tridem.Formats.Roads;

/// <summary>The roads from some sites to some others, or among the same ones: one request to the table service.</summary>
internal sealed class Block(Sites sites, int[] origins, int[] destinations)
{
    private readonly int[] _listed = origins == destinations ? origins : [.. origins, .. destinations];

    public int[] Origins => origins;

    public int[] Destinations => destinations;

    /// <summary>All of the URL that follows the profile.</summary>
    public string Request => $"{string.Join(';', _listed.Select(sites.Coordinates))}?annotations=duration,distance"
        + (origins == destinations
            ? ""
            : $"&sources={Indices(0, origins.Length)}&destinations={Indices(origins.Length, destinations.Length)}");

    /// <summary>The place behind one of the request's coordinates; <see langword="null"/> if it has none such.</summary>
    public string? Label(int coordinate) => coordinate < _listed.Length ? sites.Label(_listed[coordinate]) : null;

    private static string Indices(int first, int count) => string.Join(';', Enumerable.Range(first, count));
}
