package main
import ("encoding/gob";"fmt";"os";"path/filepath";"encoding/json";"math/rand/v2";"strings"
 old "github.com/graywalk/graywalk/.scratch/old"
 "github.com/graywalk/graywalk/gray/walk/wordlist")
func main(){ var all [][2]string; f,_:=os.Open("/tmp/rf/corpus.gob"); gob.NewDecoder(f).Decode(&all)
 fs,_:=filepath.Glob("/work/shared/lists/*"); for _,f:=range fs{b,_:=os.ReadFile(f);all=append(all,[2]string{string(b)})}
 var cs []struct{Text string}; b,_:=os.ReadFile("/tmp/pw/h3/lists.json"); json.Unmarshal(b,&cs); for _,c:=range cs{all=append(all,[2]string{c.Text})}
 r:=rand.New(rand.NewPCG(1,1)); base:=len(all)
 for _,c:=range all[:base]{ s:=c[0]; if i:=strings.LastIndex(s[:r.IntN(len(s)+1)],"1"); i>=0 {all=append(all,[2]string{s[:i]+[]string{"0","0","2","l"}[r.IntN(4)]+s[i+1:]})}}
 w,o:=0,0
 for i,c:=range all{ a,ae:=old.Read([]byte(c[0]),"",nil); n,ne:=wordlist.Read([]byte(c[0]),"",nil)
  if fmt.Sprint(a.Walk,ae)!=fmt.Sprint(n.Walk,ne){ w++; if w<25 {fmt.Printf("WORDS %v %.260q\n  %.100s\n  %.100s\n",i<base,c[0],fmt.Sprint(a.Walk,ae),fmt.Sprint(n.Walk,ne))}
  } else if x,y:=fmt.Sprint(a.Reading,a.ReadAs,a.Notes),fmt.Sprint(n.Reading,n.ReadAs,n.Notes); x!=y {o++; if o<8 {fmt.Printf("SAID %.200q\n  %s\n  %s\n",c[0],x,y)}
  } else { for _,k:=range a.Others { p,_:=old.Read([]byte(c[0]),k.ID,nil); q,_:=wordlist.Read([]byte(c[0]),k.ID,nil); if fmt.Sprint(p.Walk)!=fmt.Sprint(q.Walk){o++; if o<8{fmt.Printf("ID %s %.200q\n",k.ID,c[0])};break}}}}
 fmt.Println(len(all),"words",w,"other",o)}
