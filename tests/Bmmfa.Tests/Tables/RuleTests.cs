namespace Bmmfa.Tests;

/// <summary>
/// The rules that infer what a table is. Each row is a table whose outcome changes if the rule named above it, or one
/// of that rule's conditions, is taken away. A "/" ends a line of the table.
/// </summary>
public class RuleTests : Sandbox
{
    private const string AnnAndBo = "Matrix Ann,Bo × a,b", Listed = "List Ann,Bo × a,b";
    private const string Unheaded = "Matrix Ann,Bo × item1,item2";
    private const string Stars = "--scale 1:5", Points = "--scale 0:100", Zero = "--missing zero";

    [Theory]
    // Qualtrics
    [InlineData("name,Q1_1,Q1_2/name,Q - a,Q - b/{\"ImportId\"},{\"ImportId\"},{\"ImportId\"}/Ann,1,0/Bo,0,1", "",
        AnnAndBo)]
    [InlineData("name,Q1_1/{\"ImportId\"},{\"ImportId\"}/name,a/Ann,1", "--header-rows 3", "Matrix Ann × a")]
    // Stated
    [InlineData("Club/name,a,b/Ann,1,0/Bo,0,1", "--header-rows 2", AnnAndBo)]
    [InlineData("Club/Ann,1,0/Bo,0,1", "--header-rows 0", Unheaded)]
    [InlineData("a/1/0", "--header-rows 1 --layout matrix", "Matrix agent1,agent2 × a")]
    [InlineData("//name,a/Ann,1", "--header-rows 1", "Matrix Ann × a")]
    [InlineData("name,Q1,Q2/x,y,z/name,a,b/Ann,1,0/Bo,0,1", "--header-rows 3", AnnAndBo)]
    // WithListHeadings
    [InlineData("by,us,too/rating,agent,item/1,Ann,a/1,Bo,b", Zero, Listed)]
    [InlineData("by,us,too/x,a,b/Ann,1,0/Bo,0,1", "--agent x", AnnAndBo)]
    [InlineData("Ann,1,0/Bo,0,1/user,score,x", "--blank score --blank x --drop-empty", Unheaded)]
    [InlineData("Student scores,Name,Score/name,a,b/Ann,1,0/Bo,0,1", "", "refused Layout, row 2, column 1")]
    [InlineData("User,Ratings/name,a,b/Ann,1,0/Bo,0,1", "", AnnAndBo)]
    [InlineData("Year,2026/by,us,too/rating,agent,item/1,Ann,a/1,Bo,b", Zero, Listed)]
    // AboveNamedPairs
    [InlineData("Ann,a,1/Bo,b,1", Zero, Listed + " +Ids")]
    [InlineData("User,a,1/User,b,1/Bo,a,0/Bo,b,1", "", "List User,Bo × a,b")]
    [InlineData("Survey,spring,/name,item,y/Ann,a,1/Bo,b,1", Zero, Listed)]
    [InlineData("Year,2026/Ann,a,1/Ann,b,1/Bo,b,1", Zero, Listed)]
    [InlineData("Ann,a,/Ann,b,1/Bo,b,1", Zero, Listed)]
    [InlineData(",Item name,1,2,3/,a,1,0,1", "--layout items-in-rows", "ItemsInRows 1,2,3 × a")]
    [InlineData("Club,survey,2026x/name,a,b/Ann,1,0/Bo,0,1/Cy,?,1", "--header-rows 2 --blank ? --missing zero",
        "Matrix Ann,Bo,Cy × a,b")]
    [InlineData("Ann,a,1/Bo,0,1/Ann,b,0/Bo,b,1", Zero, "List Ann,Bo × a,0,b")]
    [InlineData("Club,spring,survey/Year,2026,x/Ann,a,1/Ann,b,1/Bo,a,1", "", "refused NotARating, row 2, column 3")]
    // FromAgentHeading
    [InlineData("Survey,of,2026/agent,a,b/Ann,1,0/Bo,0,1", "", AnnAndBo)]
    [InlineData("name,a,b/Team,x,1/Bo,0,1", "--never x", "Matrix Team,Bo × a,b")]
    [InlineData("name,a,b/Team,?,1/Bo,0,1", "", "refused NotARating, row 2, column 2")]
    [InlineData("Ann,1,0/Team,?,1/Bo,0,1", "", "refused NotARating, row 2, column 2")]
    [InlineData("x,a,b/Team,1,0/Bo,0,1", "--layout matrix", "Matrix Team,Bo × a,b")]
    [InlineData("Name,Club/agent,a,b/Ann,1,0/Bo,0,1", "", AnnAndBo)]
    [InlineData("Club,spring/Team,red/name,a,b/Ann,1,0/Bo,0,1/Cy,1,1", "", "Matrix Ann,Bo,Cy × a,b")]
    // FromFullHeadings
    [InlineData("Survey,2026/name,a,b/Ann,1,0/Bo,0,1", "", AnnAndBo)]
    [InlineData("Ratings,spring,/a,b,c/1,0,1", "--layout matrix", "Matrix agent1 × a,b,c")]
    [InlineData("Ann,1,0/x,y,z/Bo,0,1", "", "refused NotARating, row 2, column 2")]
    [InlineData("1,,/x,y,z/1,0,1", "", "refused NotARating, row 2, column 1")]
    [InlineData("Cy,1,1,/name,a,b,c/Ann,1,0,1/Bo,0,1,1", "", "refused NotARating, row 2, column 2")]
    [InlineData("Survey,spring,x/name,a,b/Ann,1,0/Bo,0,1", "", "refused Layout, row 2, column 1")]
    // WithoutLoneTitles
    [InlineData("Club/Ann,1,0/Bo,0,1", "", Unheaded)]
    [InlineData("1,,/1,0,1/0,1,1", Zero, "Matrix agent1,agent2,agent3 × item1,item2,item3 +NoNames")]
    // IsHeadings
    [InlineData("name,1,0/Ann,1,0/Bo,0,1", "", "Matrix Ann,Bo × 1,0")]
    [InlineData(",1,0/Ann,1,0/Bo,0,1", "", "Matrix Ann,Bo × 1,0")]
    [InlineData("\"\",\"5\",\"2\"/\"1\",5,1/\"2\",3,3", Stars, "Matrix 1,2 × 5,2")]
    [InlineData("item,24,26/438,1,0", "--layout items-in-rows", "ItemsInRows 24,26 × 438")]
    [InlineData("Unnamed: 0,6/Ann,0/Bo,1", "", "Matrix Ann,Bo × 6")]
    [InlineData("\"\",3,3/1,2,2/2,1,1", Stars + " --missing zero",
        "Matrix agent1,agent2,agent3 × item1,item2,item3 +NoNames")]
    [InlineData("a,b/x,y/y,z", "", "refused NotARating, row 2, column 1")]
    [InlineData("\"\",1,0/0.5,1,1/0.5,0,1", Zero, "Matrix agent1,agent2,agent3 × item1,item2,item3 +NoNames")]
    // IsLikeBody
    [InlineData("Ann,x,y,z,1/Bo,u,v,w,0", "--rating 5", "Matrix Ann,Bo × item1")]
    // AreNumberedHeadings
    [InlineData(",1,2/7,5,1/7,3,3", Stars, "Matrix 7 × 1,2")]
    [InlineData(",11,12/7,5,1/7,3,3", Stars, "Matrix 7 × 11,12")]
    [InlineData(",5,2,3/1,5,1,1/2,3,3,1", Stars, "refused Layout, row 1, column 1")]
    [InlineData("uid,2,5/1,5,1/2,3,3", Stars, "refused Layout, row 1, column 1")]
    [InlineData("crew,1,2,3/Ann,5,1,1", Stars, "refused Layout, row 1, column 1")]
    [InlineData("Ann,1,2", Stars, "Matrix Ann × item1,item2")]
    [InlineData("Ann,4,1,5/Bo,2,2,3", Stars, Unheaded + ",item3")]
    [InlineData(",4,2/3,5,5/3,1,1", Stars + " --missing zero",
        "Matrix agent1,agent2,agent3 × item1,item2,item3 +NoNames")]
    [InlineData(",1/5,2/5,3", Stars + " --missing zero", "Matrix agent1,agent2,agent3 × item1,item2 +NoNames")]
    // RefuseFurtherHeadings
    [InlineData("name,Q1,Q2/x,a,b/Ann,1,0", "", "refused Layout, row 2, column 1")]
    [InlineData("id,x,Q1,/,,a,b/1,2,no,yes/2,2,yes,no", "", "refused Layout, row 2, column 1")]
    [InlineData("item,a,b/user,,/Ann,1,0/Bo,0,1", Zero, "refused Layout, row 2, column 1")]
    [InlineData("name,a,b/Ann,?,?/Bo,0,1", "", "refused NotARating, row 2, column 2")]
    [InlineData("name,a,b/Team,1,0/Bo,0,1", "", "Matrix Team,Bo × a,b")]
    [InlineData("name,a,b,c/Ann,x,y,1/Bo,0,1,1", "", "refused NotARating, row 2, column 2")]
    [InlineData("name,a,b,note,wish/Ann,1,0,x,y/Bo,0,1,,z", "--ignore wish", AnnAndBo)]
    [InlineData("name,a,b,note,date/Ann,,,x,y/Bo,0,1,,", "--missing zero", AnnAndBo + " +SilentAgent")]
    [InlineData("name,a,b/name,1,0/Bo,0,1", "", "Matrix name,Bo × a,b")]
    [InlineData("name,a,b/Team,,/Bo,0,1", "--header-rows 1 --drop-empty", "Matrix Bo × a,b")]
    public void HeadRules(string table, string flags, string outcome) => AssertOutcome(table, flags, outcome);

    [Theory]
    // OptionsImplyList
    [InlineData("x,y,z,k/Ann,a,1,1/Bo,b,1,1", "--count k " + Zero, Listed + " +UnknownHeading")]
    [InlineData("x,y,z/1,1,1/2,1,0", "--item y", "List 1,2 × 1")]
    [InlineData("x,y,z/1,1,1/2,2,0", "--agent x --item y --missing zero", "List 1,2 × 1,2")]
    [InlineData("x,y,z/1,1,1/2,2,0", "--item y --rating z --missing zero", "List 1,2 × 1,2")]
    [InlineData("x,y,z/Ann,a,1/Bo,b,0", "--item y --missing zero", Listed)]
    [InlineData("x,Email,Ann,Bo/a,p,1,0/b,q,0,1", "--item x", "ItemsInRows Ann,Bo × a,b")]
    [InlineData("t,x,y,z/1,1,1,1/1,2,2,0", "--round t --missing zero", "List 1,2 × 1,2 +UnknownHeading")]
    [InlineData("x,user,score/a,1,0/b,0,1", "--item x --ignore user", "ItemsInRows score × a,b")]
    [InlineData("x,y,z/a,1,0/b,0,1", "--item x --layout matrix", "refused Layout, row 1, column 1")]
    // AsStated
    [InlineData("x,y/Ann,a", "--layout list", "refused Layout, row 1")]
    [InlineData("x,y,z,w/Ann,a,1,1", "--layout list", "refused Layout, row 1")]
    [InlineData("Ann,a,1,2/Bo,b,1,3", "--layout list --missing zero", Listed)]
    [InlineData("1,Ann,a,0.5,0.5/2,Bo,b,1,0.5", "--agent 2 --item 3 --rating 4 --ignore 1 --missing zero", Listed)]
    [InlineData("x,y,z,k,w/Ann,a,1,1,0", "--agent x --item y --rating z --count k", "List Ann × a")]
    [InlineData("Ann,a,1,1,0", "--count 4 --header-rows 0", "List Ann × a")]
    [InlineData("x,y,z,Age/Ann,a,1,0/Ann,b,1,0", "", "List Ann × a,b +UnknownHeading")]
    // Headed
    [InlineData("agent,user,item,rating/Ann,x,a,1/Bo,x,b,1", Zero, Listed)]
    [InlineData("team,user,item,rating/x,Ann,a,1", "", "refused Layout, row 1, column 2")]
    [InlineData("rating,name,item/1,Ann,a/1,Bo,b", Zero, Listed)]
    [InlineData("y,x,item/1,1,7/1,2,8", "--agent x --missing zero", "List 1,2 × 7,8")]
    [InlineData("y,book,agent/1,11,Ann/1,12,Bo", "--rating y --missing zero", "List Ann,Bo × 11,12")]
    // WithUnknownAgent
    [InlineData("item,rating,wer/a,1,Ann/b,1,Bo", Zero, Listed)]
    [InlineData(",book,wer,score/,26,Ann,1/,27,Bo,1", Zero, "List Ann,Bo × 26,27")]
    [InlineData("#,book,rating/Ann,1,1/Ann,2,1", "", "List Ann × 1,2")]
    [InlineData("Nr,wer,course,rating/1,Ann,a,1/2,Bo,b,1", Zero, Listed)]
    [InlineData(",wer,book,rating/0,Ann,7,1/1,Bo,8,1", Zero, "List Ann,Bo × 7,8")]
    // WithUnknownRating
    [InlineData("y,item,agent/1,a,Ann/1,b,Bo", Zero, Listed)]
    [InlineData("votes,item,agent/1,a,Ann/1,b,Bo", Zero, Listed)]
    [InlineData("y,book,agent/1,a,Ann/1,b,Bo", Zero, Listed)]
    [InlineData("y,movieId,agent/1,7,Ann/1,8,Bo", Zero, "List Ann,Bo × 7,8")]
    [InlineData("y,book,agent,wish/1,a,Ann,/1,b,Bo,", Zero, Listed)]
    [InlineData("name,kiln,book/Ann,1,0/Bo,0,1", "", "Matrix Ann,Bo × kiln,book")]
    // WithUnknownItem
    [InlineData("score,gear,agent/1,a,Ann/1,b,Bo", Zero, Listed)]
    [InlineData("agent,gear,rating/Ann,0,1/Bo,1,1", Zero, "List Ann,Bo × 0,1")]
    [InlineData("agent,x,y,score/Ann,11,1,1/Ann,12,1,1/Bo,11,1,0", "", "refused Layout, row 1, column 2")]
    [InlineData("person,x,y,score/1,11,1,1/2,12,1,1", "", "refused OffScale, row 2, column 2")]
    // UnlessMatrix
    [InlineData("name,book,star/Ann,1,0/Bo,0,1", "", "Matrix Ann,Bo × book,star")]
    [InlineData("name,book,star/Ann,0.5,0/Ann,0,1", "", "Matrix Ann × book,star")]
    [InlineData("name,book,star/Ann,1,0/Ann,0,1", "", "List Ann × 1,0")]
    [InlineData("name,book,rating/Ann,1,0", "", "List Ann × 1")]
    [InlineData("name,item,stars/Ann,1,0/Bo,1,1", "", "List Ann,Bo × 1")]
    // ByNamedPairs
    [InlineData("book,wer,y,Year/a,Ann,1,1/a,Bo,1,1", "", "List Ann,Bo × a")]
    [InlineData("paper,reviewer,x/a,Ann,1/a,Bo,1/b,Bo,1", Zero, Listed)]
    [InlineData("id,name,a/x1,Ann,1/x2,Bo,0", "", "Matrix x1,x2 × a")]
    [InlineData("who,gear,y/Ann,a,1/Ann,b,1", "", "List Ann × a,b")]
    [InlineData("Ann,a,1/Bo,a,1", "", "List Ann,Bo × a")]
    [InlineData("Ann,a,1", "--agent 1", "List Ann × a")]
    [InlineData("Year,reviewer,y/first,Ann,1/first,Bo,1", "", "List first × Ann,Bo +UnknownHeading")]
    [InlineData(",x,y,z,Comment,Age,when/0,Ann,a,1,x,30,1700000000/1,Ann,b,1,y,30,1700000001", "",
        "List Ann × a,b +UnknownHeading")]
    [InlineData("Ann,a,1,x,y/Ann,b,1,y,x", "--header-rows 0", "List Ann × a,b")]
    [InlineData("x,y,z,wish/Ann,a,1,u/Ann,b,1,v", "--layout list --ignore wish", "List Ann × a,b")]
    [InlineData("x,y,z,wish/Ann,a,1,u/Ann,b,1,v", "", "refused NotARating, row 2, column 2")]
    [InlineData("x,y,z/a,Ann,1/a,Bo,1", "--agent y", "refused NotARating, row 2, column 1")]
    [InlineData("x,y,z/1,a,1/0,a,1", "--rating x --layout matrix --ignore y", "Matrix agent1,agent2 × x")]
    [InlineData("y,Respondent,z/1,Ann,5", "--rating y", "Matrix Ann × y")]
    [InlineData("x,y,z/Ann,a,u/Ann,b,v", "", "refused NotARating, row 2, column 2")]
    [InlineData("Ann,a,1,2,x/Ann,b,1,3,y", "--header-rows 0", "List Ann × a,b")]
    // ByNumberedPairs
    [InlineData("1,1,5,1700000000/2,2,3,1700000001", Stars + " " + Zero, "List 1,2 × 1,2")]
    [InlineData("x,a,b,when/Ann,1,0,1700000000", "--rating a*", "Matrix Ann × a +UnknownHeading")]
    [InlineData("Ann,0.5,1,1700000000", "", "refused OffScale, row 1, column 4")]
    [InlineData("name,a,b,timestamp/Ann,1,0,1700000000/Bo,0,1,1700000001", "", AnnAndBo)]
    // EvidenceOfIds
    [InlineData("user,x,score/Ann,11,5/Ann,11,4", Stars, "List Ann × 11 +Ids")]
    [InlineData("user,x,star/Ann,1,0/Ann,1,1", "", "Matrix Ann × x,star")]
    [InlineData("user,x,value/Ann,0.5,0/Ann,1,1", "", "Matrix Ann × x,value")]
    [InlineData("x,y,value/Ann,1,0/Bo,1,1", "", "Matrix Ann,Bo × y,value +UnknownHeading")]
    public void ListRules(string table, string flags, string outcome) => AssertOutcome(table, flags, outcome);

    [Theory]
    // Usable
    [InlineData("name,,a,b/Ann,,1,0/Bo,,0,1", "", AnnAndBo)]
    [InlineData(",Ann,1,0/,Bo,0,1", "", Unheaded)]
    // HeadedNames
    [InlineData("a,b,name/1,0,Ann/0,1,Bo", "", AnnAndBo)]
    [InlineData("wer,id,a,b/Ann,7,1,0/Bo,9,0,1", "--layout matrix", AnnAndBo)]
    [InlineData("Timestamp,team,a/x,26,1/y,5,0", "", "Matrix 26,5 × a")]
    [InlineData("x,name,a/u,Ann,1/v,Bo,0", "--rating a --layout matrix", "Matrix Ann,Bo × a")]
    [InlineData("id,name,a,b/7,Ann,1,0/9,Bo,0,1", "", AnnAndBo)]
    [InlineData("name,id,a,b/,7,1,0/,9,0,1", "", "Matrix 7,9 × a,b")]
    [InlineData("Your name?,How old are you?,a,b/7,30,1,0/9,40,0,1", "", "Matrix 7,9 × a,b")]
    // FirstNames
    [InlineData("ResponseId,x,a,b/Ann,u,1,0/Bo,v,0,1", "--ignore x", AnnAndBo)]
    [InlineData("Last name,First name,a/Lee,Ann,1/Ray,Bo,0", "", "Matrix Ann Lee,Bo Ray × a")]
    [InlineData("#,Gender,a/7,f,1/9,m,0", "", "Matrix 7,9 × a")]
    [InlineData("x,a,b/1,1,4/2,5,4/3,1,1", Stars, "refused Layout, row 1, column 1")]
    [InlineData(",#,a,b/0,7,1,0/1,9,0,1", "", "Matrix 7,9 × a,b")]
    [InlineData("Nr,x,a,b/1,Ann,1,0/2,Bo,0,1", "--layout matrix", AnnAndBo)]
    [InlineData("#,x,a,b/Ann,u,1,0/Bo,u,0,1", "--rating a*", "Matrix Ann,Bo × a")]
    [InlineData("x,#,a,b/Ann,u,1,0/Bo,v,0,1", "--layout matrix", AnnAndBo)]
    [InlineData("#,First name,a,b/u,Ann,1,0/v,Bo,0,1", "", AnnAndBo)]
    [InlineData("#,note/Ann,1/Bo,0", "", "Matrix Ann,Bo × note")]
    [InlineData("Gender,a,b/f,1,0/m,0,1", "--layout matrix", "Matrix f,m × a,b")]
    [InlineData("Timestamp,,a/x,7,1", "", "Matrix 7 × a")]
    [InlineData("x,a/1,1/2,5/3,1", Stars + " --rating * --layout matrix", "Matrix agent1,agent2,agent3 × x,a")]
    [InlineData("item,Ann,Bo/7,1,0/9,0,1", "", "ItemsInRows Ann,Bo × 7,9 +ItemsInRows")]
    [InlineData("#,Nr,a/,7,1/,9,0", "", "Matrix 7,9 × a")]
    [InlineData("First name,Last name,a/Ann,Lee,1", "--rating *a*", "Matrix Ann Lee × a")]
    // HoldsAnswers
    [InlineData("x,y,a/yes,no,1/yes,yes,0", "--rating a --layout matrix", "Matrix agent1,agent2 × a")]
    [InlineData("First name,x,a/Ann,Bo,1/Bo,Ann,0", "--rating a*", "Matrix Ann,Bo × a")]
    [InlineData("x,y,a/A,B,1/C,D,1/E,F,1/G,H,1/I,J,1/K,L,1/M,A,1", "--rating a --layout matrix",
        "Matrix A,C,E,G,I,K,M × a")]
    [InlineData("x,y,a/Ann,1,1/1,0,0/Bo,1,1", "--layout matrix", "Matrix Ann,1,Bo × y,a")]
    // NamesItems
    [InlineData("Item,Ann,Bo/a,1,0/b,0,1", "", "ItemsInRows Ann,Bo × a,b +ItemsInRows")]
    [InlineData("Course,Ann,Bo/a,1,0/b,0,1", "", "refused Layout, row 1, column 1")]
    // IsAboutResponse
    [InlineData("Timestamp,name,a,b,Comment,team/7,Ann,1,0,fine,x/8,Bo,0,1,,y", "--agent name", AnnAndBo)]
    [InlineData("name,a,b,note/Ann,1,0,3/Bo,0,1,late", "", AnnAndBo)]
    [InlineData("person,a,group/Ann,1,0/Bo,0,1", "", "Matrix Ann,Bo × a,group +OtherQuestion")]
    [InlineData("agent,a,agent/Ann,1,Bo/Bo,0,Ann", "--layout matrix", "refused NotARating, row 2, column 3")]
    // IsAboutAgent
    [InlineData("name,Age,a,b/Ann,34,1,0/Bo,71,0,1", "", AnnAndBo)]
    [InlineData("name,Age,a,b/Ann,34,1,0/Bo,71,0,1", Points, AnnAndBo + " +OtherQuestion")]
    // RatingsAmong
    [InlineData("name,a,,b/Ann,1,1,0/Bo,0,1,1", "", "refused Layout, row 1, column 3")]
    // RefineRoles
    [InlineData("name,a,b,Member?/Ann,1,0,Yes/Bo,0,1,Yes", "--rating * --blank Yes --ignore 4", AnnAndBo)]
    [InlineData("name,Index,Touch ID/Ann,1,0.5/Bo,1,1", "", "Matrix Ann,Bo × Index,Touch ID")]
    [InlineData("ResponseId,Progress,a,b/Ann,1,1,0/Bo,1,0,1", "", AnnAndBo)]
    [InlineData("person,item,y,Member?/Ann,a,1,Yes/Bo,b,1,Yes", Zero, Listed)]
    [InlineData("name,a,Progress/Ann,1,0", "", "Matrix Ann × a,Progress")]
    [InlineData("name,a,Comment/Ann,1,Yes/Bo,0,No", "", "Matrix Ann,Bo × a")]
    public void MatrixRules(string table, string flags, string outcome) => AssertOutcome(table, flags, outcome);

    [Theory]
    // OfLine
    [InlineData("0,5,1/1,3,3", Stars, "Matrix 0,1 × item1,item2")]
    [InlineData("7,no,yes/9,yes,no", "--levels no,yes", "Matrix 7,9 × item1,item2")]
    [InlineData("11,5,5/12,3,3", Stars, "refused Layout, row 1, column 1")]
    [InlineData("0,80,80/1,20,90/2,60,15", Points, "Matrix 0,1,2 × item1,item2 +Ids")]
    [InlineData("1,80,80/2,20,90/3,60,15", Points, "refused Layout, row 1, column 1")]
    [InlineData("2,2/4,5/5,1", Stars, "Matrix agent1,agent2,agent3 × item1,item2 +Ids +NoNames")]
    [InlineData("7/2", "--scale 1:7", "Matrix agent1,agent2 × item1 +NoNames")]
    [InlineData("0,50%/1,25%", "", "refused Layout, row 1, column 1")]
    [InlineData("1,0,-2/2,-1,-1/3,0,2", "--scale -2:2", "Matrix 1,2,3 × item1,item2")]
    [InlineData("1,0.5,0.5/2,0.5,1/3,1,1", "", "refused Layout, row 1, column 1")]
    [InlineData("1,0.5/2,0.5", "--scale 0:1.5", "refused Layout, row 1, column 1")]
    [InlineData("1,4/2,1", Stars, "Matrix agent1,agent2 × item1,item2 +NoNames")]
    [InlineData("1,80/2,60", Points, "Matrix agent1,agent2 × item1,item2 +Ids +NoNames")]
    [InlineData("Ann,0,1/Bo,0.5,0.5", "", Unheaded + " +Ids")]
    [InlineData("Ann,0,1/Bo,1,1", "", Unheaded)]
    [InlineData("3,1/1,1/2,5", Stars, "Matrix agent1,agent2,agent3 × item1,item2 +Ids +NoNames")]
    [InlineData("0,5/1,99/2,99", "--scale 0:5 --blank 99 --missing zero",
        "Matrix agent1,agent2,agent3 × item1,item2 +NoNames")]
    [InlineData("0,5,1", "--scale 0:5 --rating *", "Matrix agent1 × item1,item2,item3 +NoNames")]
    [InlineData("0,80,80/1,20,90/2,60,15", Points + " --rating *",
        "Matrix agent1,agent2,agent3 × item1,item2,item3 +NoNames")]
    [InlineData("0,1,0/1,0,0/2,1,1", "--scale 0:2 --header-rows 0", "refused Layout, row 1, column 1")]
    // StartsByCounting
    [InlineData("1,1/2,5/3,1/4,2/1,3", Stars, "Matrix agent1,agent2,agent3,agent4,agent5 × item1,item2 +Ids +NoNames")]
    // OfPairs
    [InlineData("Ann,11,5/Ann,12,1/Bo,11,3/Bo,12,3", Stars, "List Ann,Bo × 11,12 +Ids")]
    [InlineData("1,1,5/1,2,1/1,3,3/1,4,3/2,1,5/2,2,4/2,3,1/2,4,1", Stars, "List 1,2 × 1,2,3,4 +Ids")]
    [InlineData("A,1,5/A,2,1/A,3,3/A,4,3/B,1,5/B,2,4/B,3,1/B,4,1", Stars, "Matrix A,B × item1,item2 +Ids")]
    [InlineData("A,1,5/A,2,1/A,3,3/A,4,3/B,1,5/B,2,4/B,3,1/B,4,1/C,1,2/C,2,2/C,3,2/C,4,2", Stars,
        "List A,B,C × 1,2,3,4 +Ids")]
    [InlineData("332,29,0.5/748,29,0.5", "", "refused Layout, row 1, column 2")]
    [InlineData("Ann,11,5/Ann,11,4", Stars, "refused Layout, row 1, column 2")]
    [InlineData("Ann,11,15/Ann,12,14", Stars, "refused OffScale, row 1, column 2")]
    [InlineData("0.5,1,1/0.5,2,1/1.5,1,1/1.5,2,1", "--scale 0:5",
        "Matrix agent1,agent2,agent3,agent4 × item1,item2,item3 +NoNames")]
    [InlineData("A,1,1/B,1,1/C,2,1/D,2,1", Stars, "Matrix A,B,C,D × item1,item2")]
    [InlineData("A,1,1/A,2,1/B,3,1/B,4,1", Stars, "Matrix A,B × item1,item2")]
    [InlineData("A,1,1/A,2,1/B,1,1", Stars, "Matrix A,B × item1,item2")]
    [InlineData("A,1,1/A,,1/B,1,1/B,2,1/A,2,1", Stars, "Matrix A,B × item1,item2")]
    [InlineData("1,1,2/1,2,5/2,1,3/2,2,1/3,1,4/3,2,1", Stars,
        "Matrix agent1,agent2,agent3,agent4,agent5,agent6 × item1,item2,item3 +Ids +NoNames")]
    [InlineData("1,1,5/2,1,1/1,3,3/1,4,3/1,2,5/2,2,4/2,3,1/2,4,1", Stars,
        "Matrix agent1,agent2,agent3,agent4,agent5,agent6,agent7,agent8 × item1,item2,item3 +Ids +NoNames")]
    [InlineData("1,1,5/1,2,1/1,3,3/2,1,3/2,2,5/2,3,4/3,1,1/3,2,1", Stars,
        "Matrix agent1,agent2,agent3,agent4,agent5,agent6,agent7,agent8 × item1,item2,item3 +Ids +NoNames")]
    [InlineData("1.000000000000000000e+00 1.100000000000000000e+01 5/1.000000000000000000e+00 1.200000000000000000e+01 4", Stars,
        "List 1.000000000000000000e+00 × 1.100000000000000000e+01,1.200000000000000000e+01 +Ids")]
    // ClimbWithinEachAgent
    [InlineData("A,1,5/A,1,4/A,2,1/A,3,3/A,4,3/B,1,5/B,2,4/B,3,1/B,4,1", Stars, "refused Layout, row 1, column 2")]
    [InlineData("A,1,5/A,1,4/A,2,1/A,3,3/A,4,3/B,1,5/B,2,4/B,3,1/B,3,1", Stars, "Matrix A,B × item1,item2")]
    [InlineData("A,2,5/A,1,4/A,2,1/A,3,3/A,4,3/B,1,5/B,2,4/B,3,1/B,4,1", Stars, "Matrix A,B × item1,item2")]
    public void IdRules(string table, string flags, string outcome) => AssertOutcome(table, flags, outcome);

    [Theory]
    // RemoveColumns
    [InlineData("name,a,b,Total points/Ann,5,3,8/Bo,1,2,3", Stars, AnnAndBo)]
    [InlineData("name,a,b,Avg./Ann,5,2,3.5/Bo,1,2,1.5", Stars, AnnAndBo)]
    [InlineData("name,a,b,All/Ann,0.5,0.25,0.3/Bo,1,0,0.2", "", AnnAndBo + " +Total")]
    [InlineData("name,a,b,Total/Ann,0.5,0.25,0.1/Bo,1,0,0.2", "", AnnAndBo + ",Total +Total")]
    [InlineData("name,a,b,Mean/Ann,0.68,0.55,0.61/Bo,1,0,", "", AnnAndBo)]
    [InlineData("name,a,b,Mean/Ann,4,5,5/Bo,1,2,2", Stars, AnnAndBo)]
    [InlineData("name,a,b,Total/Ann,1,0,1/Bo,,,0", Zero, AnnAndBo + " +SilentAgent")]
    [InlineData("name,a,Mean/Ann,1,1/Bo,0,0", "", "Matrix Ann,Bo × a,Mean +Total")]
    [InlineData("name,a,Mean/Ann,1,1/Bo,0,0", "--rating *", "Matrix Ann,Bo × a,Mean")]
    // WithoutRows
    [InlineData("name,a,b/Ann,5,3/Bo,1,2/Total,6,5", Stars, AnnAndBo)]
    // Shows
    [InlineData("name,a,b,All/Ann,0.5,0.25,1/Bo,0.25,0.5,1", "", AnnAndBo + ",All +Total")]
    public void TotalRules(string table, string flags, string outcome) => AssertOutcome(table, flags, outcome);

    [Theory]
    // OfUnknownHeading
    [InlineData("Teilnehmer,a,b/Ann,1,0/Bo,0,1", "", AnnAndBo + " +UnknownHeading")]
    [InlineData("Teilnehmer,a,b/Ann,1,0/Bo,0,1", "--layout matrix", AnnAndBo)]
    [InlineData("Teilnehmer,a,b/Ann,1,0/Bo,0,1", "--agent 1", AnnAndBo)]
    [InlineData("参加者,a/1,1/1,0", "", "Matrix agent1,agent2 × 参加者,a +UnknownHeading")]
    [InlineData(",s,y/1,1,1/2,1,0", "", "Matrix 1,2 × s,y +UnknownHeading")]
    [InlineData(",a,b/Ann,1,0/Bo,0,1", "", AnnAndBo)]
    [InlineData("Timestamp,Wer?,a,b/x,Ann,1,0/y,Bo,0,1", "", AnnAndBo)]
    [InlineData("wer,was,Wert/Ann,a,1/Ann,b,1/Bo,a,1", Zero, Listed + " +UnknownHeading")]
    [InlineData(",course,b/7,1,1/9,1,0", "", "Matrix 7,9 × course,b +UnknownHeading")]
    [InlineData("Timestamp,wer,was,y/t,Ann,a,1/t,Ann,b,1", "", "List Ann × a,b +UnknownHeading")]
    // OfPooledRows
    [InlineData("name,team,a,b/Ann,red,1,0/Bo,red,0,1", "", "Matrix red × a,b +PooledRows")]
    [InlineData("name,team,a,b/Ann,red,1,0/Bo,red,0,1", "--agent team", "Matrix red × a,b")]
    [InlineData("team,name,y/red,a,1/red,b,1", "--layout list --item name --rating y", "List red × a,b")]
    [InlineData("team,Id,y/1,a,1/2,a,0/1,b,1/2,b,0", "", "List 1,2 × a,b")]
    // OfIds
    [InlineData("name,a,seat/A,1,1/B,1,2/C,5,3", Stars, "Matrix A,B,C × a,seat +Ids")]
    [InlineData("7,9/2,1/4,1/5,3", Stars + " --header-rows 1", "Matrix agent1,agent2,agent3 × 7,9 +Ids")]
    [InlineData("name,x,y,z/A,1,5,3/A,1,1,3/A,2,3,3/A,3,3,3/A,4,3,3/B,1,5,3/B,2,4,3/B,3,1,3/B,4,1,3", Stars,
        "Matrix A,B × x,y,z +Ids")]
    [InlineData("a,b/4,1/1,2/2,4", Stars + " --layout matrix", "Matrix agent1,agent2,agent3 × a,b")]
    [InlineData("name,a,seat/A,1,1/B,1,2/C,5,3", Stars + " --rating *", "Matrix A,B,C × a,seat")]
    [InlineData("name,x,y,z/A,1,5,3/A,1,1,3/A,2,3,3/A,3,3,3/A,4,3,3/B,1,5,3/B,2,4,3/B,3,1,3/B,4,1,3", Stars + " --layout matrix",
        "Matrix A,B × x,y,z")]
    [InlineData("name,a,b,c,d,e,f,g/A,11,5,5,5,5,5,5/A,12,5,5,5,5,5,5", Stars + " --blank 11 --blank 12 --missing zero",
        "Matrix A × a,b,c,d,e,f,g")]
    [InlineData("a,b/1,1/1,2/2,5", Stars + " --layout matrix", "Matrix agent1,agent2,agent3 × a,b")]
    // OfOtherQuestions
    [InlineData("name,a,weight/Ann,1,0/Bo,0,1", "", "Matrix Ann,Bo × a,weight +OtherQuestion")]
    [InlineData("name,a,b,day/Ann,1,0,0/Ann,0,1,1", "", "Matrix Ann × a,b,day +OtherQuestion")]
    [InlineData("name,N,day/Ann,1,0/Bo,0,1", "", "Matrix Ann,Bo × N,day")]
    [InlineData("name,Q [a],Q [b],c/Ann,1,0,1", "", "Matrix Ann × Q [a],Q [b],c +OtherQuestion")]
    [InlineData("name,Q1_1,Q1_2,Q2/name,a,b,c/Ann,1,0,1", "--header-rows 2", "refused Layout, row 1, column 4")]
    [InlineData("name,Q,R/name,a,weight/Ann,1,0", "--header-rows 2", "Matrix Ann × a,weight +OtherQuestion")]
    [InlineData("name,Q1_1,Q1_2/name,a,weight/Ann,1,0", "--header-rows 2", "Matrix Ann × a,weight +OtherQuestion")]
    // MeaningWarnings
    [InlineData("name,a,A/Ann,1,0/Bo,0,1", "", "Matrix Ann,Bo × a,A +LetterCase")]
    [InlineData("name,a,b,c/Ann,1,2,3/Bo,3,1,2", Stars, AnnAndBo + ",c +Ranks")]
    [InlineData("name,a,b,c/Ann,1,2,3/Bo,3,1,2", "--scale 3:1", AnnAndBo + ",c")]
    [InlineData("name,Rank a,Rank b/Ann,1,2", Stars, "Matrix Ann × Rank a,Rank b +Ranks")]
    [InlineData("name,Rank a,Rank b/Ann,x,y", "--levels y,x", "Matrix Ann × Rank a,Rank b")]
    [InlineData("name,a,b,c/Ann,1,3,2", Stars, "Matrix Ann × a,b,c")]
    // Others
    [InlineData("name,a,b/Ann,1,0/Bo,0,1", "--never x", AnnAndBo + " +Veto")]
    [InlineData("name,a,b/Ann,x,x/Bo,0,1", "--never x --drop-empty", AnnAndBo)]
    [InlineData("0,1,2/Ann,1,0/Bo,0,1", "--header-rows 1 --agent 1", "Matrix Ann,Bo × 1,2 +NumberAsHeading")]
    [InlineData("agent,item,rating,note/Ann,a,1,\"/Ann,a,0,x/Ann,a,0,\"/", "", "List Ann × a +QuotedRows")]
    public void Warnings(string table, string flags, string outcome) => AssertOutcome(table, flags, outcome);

    [Theory]
    // IsRule
    [InlineData("|name|a|b|/|:--|--:|---|/|Ann|1|0|/|Bo|0|1|", "", AnnAndBo)]
    [InlineData("name,a/-,-/Bo,1", "", "refused NotARating, row 2, column 2")]
    // LacksCorner
    [InlineData("a b/Ann 1 0/Bo 0 1", "", AnnAndBo)]
    [InlineData("\"a\"\t\"b\"/Ann\t1\t0/Bo\t0\t1", "", AnnAndBo)]
    [InlineData("name\ta/Ann\t1\t0/Bo\t0\t1", "", "refused Cell, row 2, column 3")]
    [InlineData("\"name\",\"a\"/Ann,1,0/Bo,0,1", "", "refused Cell, row 2, column 3")]
    [InlineData("1 0/1 0 1/0 1 1", "", "refused Cell, row 2, column 3")]
    // RefuseOrders
    [InlineData("3: 2,1,3/1: 1,2,3", Stars, "refused File, row 1, column 1")]
    [InlineData("# DATA TYPE: soc/3,2,1,3/1,1,2,3", Stars, "refused File, row 2, column 1")]
    // OneColumnSheet
    [InlineData("\"agent,item,rating\"/\"Ann,a,1\"", "", "List Ann × a")]
    [InlineData("Lee, Ann, Dr;a;b/Ray, Bo, Dr;1;0", "--layout matrix", "Matrix Ray, Bo, Dr × a,b")]
    [InlineData("Club, 2026;;/Lee, Ann;1;0/Ray, Bo;0;1", "", "Matrix Lee, Ann,Ray, Bo × item1,item2")]
    [InlineData("Club,2026/\"Lent, free\"/name,a,b/Ann,1,0/Bo,0,1", "", AnnAndBo)]
    [InlineData("name,a,b/\"Ann,1\"/Bo,0,1", "", "refused Cell, row 2, column 2")]
    // RefuseRepeatedHeadings
    [InlineData("name,1,0/Ann,1,0/name,1,0", "", "refused Cell, row 3, column 1")]
    [InlineData("0,1,0/0,1,0", "--header-rows 1 --agent 1", "Matrix 0 × 1,0 +NumberAsHeading")]
    // Ragged
    [InlineData("name,a,b,/Ann,1,0,1/Bo,1,1,1", "", "refused Cell, row 2, column 4")]
    // BestSeparator
    [InlineData("a b 1,1/c d 1,0", "", "Matrix a b 1,c d 1 × item1")]
    [InlineData("a b c 1,1/d e f 2,0/g h i 3,1", "", "Matrix a b c 1,d e f 2,g h i 3 × item1")]
    [InlineData("Ann Lee/Bo Ray", "", "refused Layout, row 1")]
    // CheckQuotes
    [InlineData("name,a,note/Ann,1,\"two/lines, 3\"/Bo,1,\"x/y,z,w\"", "", "Matrix Ann,Bo × a")]
    [InlineData("name,a,note/Ann,1,\"x/Bo,1,y", "", "refused File, row 2, column 3")]
    // Names
    [InlineData("name,a/#REF!,1", "", "refused Cell, row 2, column 1")]
    [InlineData("name,a/A\uFFFEn,1", "", "refused Cell, row 2, column 1")]
    [InlineData("name,a/#7,1/Nan,0", "", "Matrix #7,Nan × a")]
    [InlineData("name,Q - a,Q - b/Ann,1,0", "", "Matrix Ann × Q - a,Q - b")]
    [InlineData("name,Q1,Q2/name,Q - a,R - b/Ann,1,0", "--header-rows 2", "Matrix Ann × Q - a,R - b")]
    // Numbers
    [InlineData("name,a/Ann,\"1,000\"", "--scale 0:1000", "refused Cell, row 2, column 2")]
    [InlineData("name,a/Ann,1.125", "--scale 0:1000", "Matrix Ann × a")]
    [InlineData("name,a/Ann,\"1,125\"", Stars, "Matrix Ann × a")]
    [InlineData("name,a/Ann,3%", Stars, "refused OffScale, row 2, column 2")]
    [InlineData("agent,item,rating,count/Ann,a,1,0/Bo,a,1,1", "", "refused MissingPair")]
    [InlineData("name,a,b/Ann,NA,yes", "--levels NA,yes", "Matrix Ann × a,b")]
    [InlineData("name,a,note/Ann,1,x", "--never x", "Matrix Ann × a,note")]
    [InlineData("name,a,note/Ann,1,NA", "--never NA", "Matrix Ann × a,note")]
    [InlineData("name,a*,ab/Ann,1,0", "--rating a*", "Matrix Ann × a*")]
    [InlineData("name,a/Ann,1", "--agent 0", "refused Layout, row 1")]
    [InlineData("name,a,b/Ann,#REF!,1/Bo,#REF!,1", "", "refused NotARating, row 2, column 2")]
    [InlineData("name,a,note/Ann,1,#REF!/Bo,1,0", "", "refused NotARating, row 2, column 3")]
    public void CellRules(string table, string flags, string outcome) => AssertOutcome(table, flags, outcome);

    private void AssertOutcome(string table, string flags, string outcome) =>
        Assert.Equal(outcome, Flags.Outcome(Write(table.Replace('/', '\n')), flags));
}
