using System.Globalization;

namespace Tridem.Search;

/// <summary>Reads an engine's parameters from text, and collects every fault.</summary>
internal sealed class ParameterReader(IReadOnlyDictionary<string, string> given)
{
    private readonly List<string> _known = [];
    private readonly List<InputFault> _faults = [];

    public double Real(string name, double byDefault, double least, double most) => Number(name, byDefault, least, most, false);

    public int Whole(string name, int byDefault, int least, int most) => (int)Number(name, byDefault, least, most, true);

    public bool Switch(string name, bool byDefault)
    {
        var text = Text(name);
        if (bool.TryParse(text, out var value))
        {
            return value;
        }

        if (text is not null)
        {
            _faults.Add(new($"parameter {name}", $"'{text}' is not valid", "Give true or false."));
        }

        return byDefault;
    }

    /// <summary>Refuses the invalid values, and the names that nobody asked for.</summary>
    public void Finish()
    {
        foreach (var name in given.Keys.Where(name => !_known.Contains(name)))
        {
            _faults.Add(new($"parameter {name}", "this algorithm has no such parameter",
                $"Use one of: {string.Join(", ", _known)}."));
        }

        InputException.ThrowIfAny(_faults);
    }

    private string? Text(string name)
    {
        _known.Add(name);
        return given.GetValueOrDefault(name);
    }

    private double Number(string name, double byDefault, double least, double most, bool whole)
    {
        if (Text(name) is not { } text)
        {
            return byDefault;
        }

        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && value >= least && value <= most && (!whole || double.IsInteger(value)))
        {
            return value;
        }

        var kind = whole ? "whole number" : "number";
        var remedy = string.Create(CultureInfo.InvariantCulture, $"Give a {kind} from {least} to {most}.");
        _faults.Add(new($"parameter {name}", $"'{text}' is not valid", remedy));
        return byDefault;
    }
}
