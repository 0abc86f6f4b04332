namespace Tridem;

/// <summary>What one truck does: all that the checker needs to know of it.</summary>
/// <param name="VehicleType">The id of the truck's type.</param>
/// <param name="Stops">In delivery order, so the last is loaded first.</param>
/// <param name="FrontGapCm">The space between the headboard and the first row.</param>
public sealed record Route(string VehicleType, IReadOnlyList<Stop> Stops, int FrontGapCm = 0);

/// <summary>One visit.</summary>
/// <param name="Id">The order's id.</param>
/// <param name="Pallets">How many of its pallets come off here.</param>
public readonly record struct Stop(string Id, int Pallets);
