using System.Text;
using Tridem.Formats.Files;

namespace Tridem.Formats.Tests;

/// <summary>Small files to read, and to spoil in one place each.</summary>
internal static class Sample
{
    public const string Day = """
        {
          "formatVersion": 1,
          "depot": { "id": "yard", "lat": 50.9, "lon": 5.3, "window": ["06:00", "19:00"] },
          "orders": [
            { "id": "007", "name": "Liège", "lat": 50.6, "lon": 5.6, "pallets": 3, "kgPerPallet": 800,
              "window": ["8:00", 720.5], "serviceMinutes": 20 },
            { "id": "008", "lat": 51.2, "lon": 4.4, "pallets": 2, "kgPerPallet": 500 }
          ],
          "fleet": [
            { "id": "rigid", "payloadKg": 9000, "floor": { "lengthCm": 720 },
              "axles": [
                { "name": "steer", "positionCm": -100, "emptyKg": 4000, "maxKg": 7000 },
                { "name": "drive", "positionCm": 400, "emptyKg": 3000, "maxKg": 11500 } ] }
          ],
          "matrix": { "km": [[0, 40, 80], [41, 0, 120], [81, null, 0]] }
        }
        """;

    public static readonly string Instance = """
        Name Tiny
        Number_of_Customers 2
        Number_of_Items 15
        Number_of_ItemTypes 2
        Number_of_Vehicles 2
        TimeWindows 0

        VEHICLE
        Mass_Capacity 30000
        CargoSpace_Length 912
        CargoSpace_Width 244
        CargoSpace_Height 244
        Wheelbase 550
        Max_Mass_FrontAxle 11600
        Max_Mass_RearAxle 21000
        Distance_FrontAxle_CargoSpace -100

        CUSTOMERS
        i x y Demand ReadyTime DueDate ServiceTime DemandedMass DemandedVolume
        0 0 0 0 0 500 0 0 0
        1 3 0 3 10 20 0 2701 28800
        2 3 4 12 30 40 5 3000 115200

        ITEMS
        Type Length Width Height Mass Fragility LoadBearingStrength
        Bt1 80 120 244 900 0 0
        Bt2 80 120 244 250 0 0

        DEMANDS PER CUSTOMER
        i Type Quantity
        1 Bt1 3
        2 Bt2 12
        """.Replace(' ', '\t');

    public static Source AsFile(this string text) => new("in", Encoding.UTF8.GetBytes(text));

    public static Problem AsProblem(this string text) => ProblemFile.Read(text.AsFile());

    public static StoredPlan AsPlan(this string text) => PlanFile.Read(text.AsFile());

    /// <summary>Replaces a part that must be there, so that no test passes on an unchanged sample.</summary>
    public static string With(this string text, string part, string replacement)
    {
        Assert.Contains(part, text);
        return text.Replace(part, replacement);
    }

    public static string Written<T>(Action<T, Stream> write, T content)
    {
        using var stream = new MemoryStream();
        write(content, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>Requires exactly one fault, at this place, whose message has these words.</summary>
    public static void AssertRefused(Func<object> read, string place, string words)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(read).Faults);
        Assert.Equal(place, fault.Place);
        Assert.Contains(words, fault.ToString());
    }
}
