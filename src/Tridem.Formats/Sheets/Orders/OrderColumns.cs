namespace Tridem.Formats.Sheets;

/// <summary>The columns of an order sheet, with their headings in English, Dutch, French and German.</summary>
internal static class OrderColumns
{
    public static readonly Meaning Id = new("id", "the order's id",
        "order id,order no,order nr,order number,order ref,order reference,ordernummer,opdrachtnr,opdrachtnummer,bestelnummer,"
        + "bestelnr,n commande,no commande,nº commande,numero commande,num commande,auftragsnr,auftragsnummer,auftrag nr,"
        + "auftrag id,bestellnr,bestellnummer")
    {
        Fallbacks = "order,opdracht,bestelling,commande,auftrag,bestellung,ref,reference,referentie,referenz,no,nr,n,number,"
            + "nummer,numero,identifiant,shipment,zending,sendung",
    };

    public static readonly Meaning Pallets = new("pallets", "the number of pallets",
        "pallet,pallet count,pallet qty,qty pallets,number pallets,no pallets,nr pallets,num pallets,total pallets,plts,paletten,"
        + "palletten,aantal paletten,aantal palletten,aantal pallets,palettes,nombre palettes,nb palettes,nbre palettes,"
        + "anzahl paletten,palettenanzahl,palettenzahl")
    {
        Fallbacks = "pal,plt,europallets,europaletten,palletplaatsen,stellplatze",
    };

    public static readonly Meaning Name = new("name", "the customer's name",
        "customer,customer name,consignee,naam,klant,klantnaam,nom,client,nom client,destinataire,kunde,kundenname,empfanger")
    {
        Fallbacks = "place,town,city,plaats,gemeente,ville,lieu,ort,stadt",
    };

    public static readonly Meaning Lat = new("lat", "the latitude", "latitude,breedtegraad,breitengrad,geo breite")
    {
        Fallbacks = "noorderbreedte",
    };

    public static readonly Meaning Lon = new("lon", "the longitude",
        "lng,long,longitude,lengtegraad,langengrad,laengengrad,geo lange")
    {
        Fallbacks = "oosterlengte",
    };

    public static readonly Meaning LatLon = new("lat-lon", "latitude and longitude in one cell",
        "lat lng,lat long,latitude longitude,coordinates,coords,gps,gps coordinates,coordinaten,gps coordinaten,coordonnees,"
        + "coordonnees gps,koordinaten,gps koordinaten,coordinates lat lon")
    {
        Fallbacks = "location,position,locatie,positie,standort",
    };

    public static readonly Meaning LonLat =
        new("lon-lat", "longitude and latitude in one cell", "lng lat,long lat,longitude latitude,coordinates lon lat");

    public static readonly Meaning X = new("x", "kilometres east in a plane", "");

    public static readonly Meaning Y = new("y", "kilometres north in a plane", "");

    public static readonly Meaning PalletWeight = new("pallet-weight", "the weight of each pallet",
        "weight per pallet,weight pallet,weight plt,weight each,gross weight per pallet,gewicht per pallet,gewicht per palet,"
        + "gewicht pallet,palletgewicht,paletgewicht,weight per palet,poids par palette,poids palette,weight par palette,"
        + "weight palette,gewicht pro palette,gewicht je palette,gewicht palette,palettengewicht,weight pro palette,"
        + "weight je palette")
    {
        Quantity = Quantity.Mass,
    };

    public static readonly Meaning Weight = new("weight", "the weight of the whole order",
        "total weight,weight total,order weight,weight per order,weight order,gross weight,total gross weight,totaal gewicht,"
        + "gewicht totaal,weight totaal,brutogewicht,ordergewicht,poids total,poids brut,gesamtgewicht,gewicht gesamt,"
        + "weight gesamt,bruttogewicht,gewicht,poids")
    {
        Quantity = Quantity.Mass,
        Fallbacks = "mass,massa,masse",
    };

    public static readonly Meaning From = new("from", "the earliest start of service",
        "earliest,earliest time,time from,from time,window from,window start,time window start,time window from,tw start,"
        + "ready time,not before,deliver from,delivery from,van,vanaf,tijd van,venster van,vroegste,vroegst,au plus tot,"
        + "heure debut,a partir,von,ab,zeit von,zeitfenster von,fruhestens,fruehestens")
    {
        Quantity = Quantity.Time,
        Fallbacks = "open,opens,opening,start,start time,begin,begintijd,starttijd,de,debut,ouverture,beginn",
    };

    public static readonly Meaning To = new("to", "the latest start of service",
        "until,till,latest,latest time,time to,to time,window to,window end,time window end,time window to,tw end,due time,"
        + "not after,deliver by,delivery to,tot,tijd tot,venster tot,uiterlijk,laatste,au plus tard,heure fin,jusqu a,bis,"
        + "zeit bis,zeitfenster bis,spatestens,spaetestens")
    {
        Quantity = Quantity.Time,
        Fallbacks = "close,closes,closing,end,end time,due,deadline,eind,einde,eindtijd,a,fin,fermeture,ende",
    };

    public static readonly Meaning Window = new("window", "both of those times in one cell",
        "time window,delivery window,time slot,slot,tijdvenster,tijdsvenster,venster,venstertijd,levervenster,tijdvak,creneau,"
        + "creneau horaire,creneau livraison,plage horaire,fenetre,fenetre horaire,fenetre livraison,zeitfenster,lieferfenster,"
        + "lieferzeitfenster")
    {
        Fallbacks = "opening hours,openingsuren,openingstijden,horaires,offnungszeiten",
    };

    public static readonly Meaning Service = new("service", "the time that a visit takes",
        "service time,service duration,unloading,unloading time,unload time,stop time,lostijd,losduur,servicetijd,stoptijd,"
        + "temps service,duree service,dechargement,temps dechargement,duree dechargement,entladezeit,abladezeit,servicezeit,"
        + "standzeit,entladedauer")
    {
        Quantity = Quantity.Time,
        Fallbacks = "duration,duur,duree,dauer",
    };

    public static readonly Glossary Glossary =
        new("Orders", Id, Pallets, Name, Lat, Lon, LatLon, LonLat, X, Y, PalletWeight, Weight, From, To, Window, Service);
}
