namespace Tridem.Search.Ils;

/// <summary>The parameters of the iterated local search. The defaults are the paper's tuned values, from its Table I.</summary>
internal sealed class IlsSettings
{
    public IlsSettings(IReadOnlyDictionary<string, string> parameters)
    {
        const int Most = 1_000_000_000;
        var read = new ParameterReader(parameters);
        Alpha = read.Whole("alpha", 300, 0, Most);
        Delta = read.Whole("delta", 196, 0, Most);
        Eta0 = read.Real("eta0", 0.33, 0, Most);
        EtaHeavy = read.Real("etaHeavy", 0.14, 0, Most);
        EtaIncr = read.Real("etaIncr", 0.22, 0, Most);
        Beta = read.Real("beta", 0.10, 0, Most);
        Exchange = read.Switch("exchange", true);
        TwoOpt = read.Switch("twoOpt", true);
        CrossExchange = read.Switch("crossExchange", true);
        Relocate = read.Switch("relocate", true);
        Improve = read.Switch("improve", true);
        read.Finish();
    }

    /// <summary>α: the search stops after more iterations in a row than this without a new best plan.</summary>
    public int Alpha { get; }

    /// <summary>δ: after more such iterations than this, the perturbation is heavy.</summary>
    public int Delta { get; }

    /// <summary>η⁰: the noise, as a fraction of the longest distance.</summary>
    public double Eta0 { get; }

    /// <summary>η heavy: what a heavy perturbation adds to the noise.</summary>
    public double EtaHeavy { get; }

    /// <summary>η incr: what is added to the noise when a perturbation has changed nothing.</summary>
    public double EtaIncr { get; }

    /// <summary>β: the fraction by which an accepted plan may cost more than the best.</summary>
    public double Beta { get; }

    public bool Exchange { get; }

    public bool TwoOpt { get; }

    public bool CrossExchange { get; }

    public bool Relocate { get; }

    /// <summary>Whether to go beyond the initial solution at all.</summary>
    public bool Improve { get; }
}
