namespace Tridem.Validation;

/// <summary>Finds what is contradictory in a problem. Places are paths in the JSON form, such as <c>orders[3].pallets</c>.</summary>
internal static class ProblemValidation
{
    public static List<InputFault> Faults(Problem problem) => Faults(problem.Fleet);

    public static List<InputFault> Faults(IReadOnlyList<VehicleType> fleet) =>
        fleet.Count == 0 ? [new("fleet", "there are no trucks", "List at least one type of truck.")] : [];
}
